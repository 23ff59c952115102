package dev.listsmith.spring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyAccessorUtils;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.beans.PropertyValue;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.AbstractPropertyBindingResult;
import org.springframework.validation.BindingErrorProcessor;
import org.springframework.validation.ObjectError;
import org.springframework.web.servlet.mvc.method.annotation.ExtendedServletRequestDataBinder;

/**
 * Binds fields such as {@code items[0].name} to a collection of ours.
 *
 * <p>Spring would add a blank element and then set its properties, so the rules would judge the
 * blank and never the result. While this binds, Spring works through a {@link FormAccessor}, which
 * shows it plain lists. Each collection then takes its list as one change.
 */
@SuppressWarnings("removal") // Spring 7 has moved the superclass, but Spring 6 has it only here
final class FormBinder extends ExtendedServletRequestDataBinder {
  /** What a group of check boxes gives if none is ticked. For a type of ours, Spring has null. */
  private static final List<Object> NONE_TICKED = Collections.unmodifiableList(new ArrayList<>());

  private final FactoryBeans factories;

  /** The fields that went into an argument of a constructor, and so are bound already. */
  private final Set<String> constructed = new HashSet<>();

  /** Spring names each parameter of a constructor just before it asks for the value. */
  private @Nullable MethodParameter parameter;

  private @Nullable AbstractPropertyBindingResult overDrafts;

  FormBinder(@Nullable Object target, String name, FactoryBeans factories) {
    super(target, name);
    this.factories = factories;
  }

  PropertyEditorRegistry editors() {
    return getPropertyEditorRegistry();
  }

  @Override
  public @Nullable Object getEmptyValue(Class<?> type) {
    return factories.claim(ResolvableType.forClass(type)) != null
        ? NONE_TICKED
        : super.getEmptyValue(type);
  }

  @Override
  public BindingErrorProcessor getBindingErrorProcessor() {
    return new BindingErrors(super.getBindingErrorProcessor());
  }

  @Override
  protected AbstractPropertyBindingResult getInternalBindingResult() {
    return overDrafts != null ? overDrafts : super.getInternalBindingResult();
  }

  @Override
  public void construct(ValueResolver fields) {
    NameResolver names = getNameResolver();
    setNameResolver(
        next -> {
          parameter = next;
          return names == null ? null : names.resolveName(next);
        });
    super.construct(
        new ValueResolver() {
          @Override
          public @Nullable Object resolveValue(String path, Class<?> type) {
            Object value = fields.resolveValue(path, type);
            TypeDescriptor wanted =
                value == null && parameter != null && parameter.getParameterType() == type
                    ? new TypeDescriptor(parameter)
                    : null;
            return wanted != null && FormRun.namesOurs(wanted.getResolvableType(), factories)
                ? argument(path, wanted, fields)
                : value;
          }

          @Override
          public Set<String> getNames() {
            Set<String> left = new LinkedHashSet<>(fields.getNames());
            left.removeAll(constructed);
            return left;
          }
        });
  }

  private @Nullable Object argument(String path, TypeDescriptor type, ValueResolver fields) {
    MutablePropertyValues own = new MutablePropertyValues();
    for (String field : fields.getNames()) {
      if (Stream.of("", getFieldMarkerPrefix(), getFieldDefaultPrefix())
          .anyMatch(mark -> mark != null && field.startsWith(mark + path + "["))) {
        own.add(field, fields.resolveValue(field, Object.class));
        constructed.add(field);
      }
    }
    if (own.isEmpty()) {
      return null;
    }
    int errors = getBindingResult().getErrorCount();
    FormArgument argument = new FormArgument(path, type, this::maySet);
    bindDrafts(
        argument,
        () -> {
          checkFieldDefaults(own);
          checkFieldMarkers(own);
          adaptEmptyArrayIndices(own);
          super.applyPropertyValues(own);
        });
    boolean isEmpty = argument.value == null && getBindingResult().getErrorCount() == errors;
    return isEmpty ? getEmptyValue(type.getType()) : argument.value;
  }

  /** Spring does not ask this of a constructor's arguments. */
  private boolean maySet(String field) {
    return !shouldNotBindPropertyValues()
        && super.isAllowed(PropertyAccessorUtils.canonicalPropertyName(field));
  }

  /** While the form is being constructed, {@link #maySet} is asked at each setter instead. */
  @Override
  protected boolean isAllowed(String field) {
    return (overDrafts != null && getTarget() == null) || super.isAllowed(field);
  }

  @Override
  protected void doBind(MutablePropertyValues fields) {
    Object target = getTarget();
    if (target != null
        && fields.stream()
            .anyMatch(field -> field.getName().contains(".") || field.getName().contains("["))) {
      bindDrafts(target, () -> super.doBind(fields));
    } else {
      super.doBind(fields);
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // the constant tells a marker from any other empty list
  protected void applyPropertyValues(MutablePropertyValues fields) {
    List<PropertyValue> all = fields.getPropertyValueList();
    all.removeIf(field -> isConstructed(field.getName()));
    // Spring puts a marker's value last, where it would drop the rows that the form has given.
    for (PropertyValue marker : fields.getPropertyValues()) {
      for (int i = 0; marker.getValue() == NONE_TICKED && all.get(i) != marker; i++) {
        if (all.get(i).getName().startsWith(marker.getName() + "[")) {
          all.remove(marker);
          all.add(i--, marker);
        }
      }
    }
    super.applyPropertyValues(fields);
  }

  private boolean isConstructed(String field) {
    return Stream.of("", getFieldMarkerPrefix(), getFieldDefaultPrefix())
        .anyMatch(mark -> constructed.contains(mark + field));
  }

  private void bindDrafts(Object target, Runnable binding) {
    FormRun run = new FormRun(this, target, factories);
    AbstractPropertyBindingResult result =
        new OverDrafts(super.getInternalBindingResult(), run.accessor);
    overDrafts = result;
    try {
      binding.run();
      run.commit(error -> getBindingErrorProcessor().processPropertyAccessException(error, result));
    } finally {
      overDrafts = null;
      run.rollBack();
    }
  }

  /**
   * Passes errors on to the real result. That one would look up a field's type in the real
   * collection, and add blank elements to get there.
   */
  @SuppressWarnings("serial") // it lives for one call
  private static final class OverDrafts extends AbstractPropertyBindingResult {
    private final AbstractPropertyBindingResult real;
    private final FormAccessor accessor;

    OverDrafts(AbstractPropertyBindingResult real, FormAccessor accessor) {
      super(real.getObjectName());
      this.real = real;
      this.accessor = accessor;
      setMessageCodesResolver(real.getMessageCodesResolver());
    }

    @Override
    public Object getTarget() {
      return accessor.getWrappedInstance();
    }

    @Override
    public ConfigurablePropertyAccessor getPropertyAccessor() {
      return accessor;
    }

    @Override
    public void addError(ObjectError error) {
      super.addError(error);
      real.addError(error);
    }

    @Override
    public void recordSuppressedField(String field) {
      real.recordSuppressedField(field);
    }
  }
}
