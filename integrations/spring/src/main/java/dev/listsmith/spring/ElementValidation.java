package dev.listsmith.spring;

import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import java.util.List;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;

/**
 * Applies {@code @Valid} to the elements of an argument that is a collection of ours. Spring does
 * that only for a {@code List}, and otherwise validates the collection as if it were a bean.
 */
@ControllerAdvice
final class ElementValidation {
  @InitBinder
  void addValidator(WebDataBinder binder) {
    Object argument = binder.getTarget();
    if (GuardedCollection.of(argument) != null && !(argument instanceof List<?>)) {
      binder.addValidators(new EachElement(binder));
    }
  }

  private record EachElement(DataBinder binder) implements SmartValidator {
    @Override
    public boolean supports(Class<?> type) {
      return DeclaredTypes.isGenerated(type);
    }

    @Override
    public void validate(Object collection, Errors errors) {
      validate(collection, errors, new Object[0]);
    }

    @Override
    public void validate(Object collection, Errors errors, Object... groups) {
      List<Object> elements = GuardedCollection.elementsOf((Iterable<?>) collection);
      for (int i = 0; i < elements.size(); i++) {
        Object element = elements.get(i);
        BindingResult found = new BeanPropertyBindingResult(element, errors.getObjectName());
        for (Validator validator : binder.getValidatorsToApply()) {
          if (!(validator instanceof EachElement) && validator.supports(element.getClass())) {
            ValidationUtils.invokeValidator(validator, element, found, groups);
          }
        }
        BindingErrors.copy(found, "[" + i + "]", binder.getBindingResult());
      }
    }
  }
}
