package dev.listsmith.spring;

import dev.listsmith.bridge.BrokenRule;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.validation.BindingErrorProcessor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Words a broken rule as a binding error, and leaves other errors to the usual processor. */
record BindingErrors(BindingErrorProcessor usual) implements BindingErrorProcessor {
  @Override
  public void processMissingFieldError(String field, BindingResult result) {
    usual.processMissingFieldError(field, result);
  }

  /** The message is the rule alone, since it may be shown, and the exception's prints elements. */
  @Override
  public void processPropertyAccessException(
      PropertyAccessException failure, BindingResult result) {
    String field = failure.getPropertyName();
    BrokenRule violation = ruleBehind(failure);
    if (field != null && violation != null) {
      FieldError error =
          new FieldError(
              result.getObjectName(),
              field,
              failure.getValue(),
              true,
              result.resolveMessageCodes("invariant", field),
              new Object[] {violation.rule()},
              violation.rule());
      error.wrap(failure);
      result.addError(error);
    } else {
      usual.processPropertyAccessException(failure, result);
    }
  }

  /** Null unless the exception or one of its causes is a broken rule. */
  static @Nullable BrokenRule ruleBehind(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    BrokenRule broken = null;
    for (Throwable cause = thrown;
        cause != null && broken == null && seen.add(cause);
        cause = cause.getCause()) {
      broken = BrokenRule.behind(cause);
    }
    return broken;
  }

  /** Reports the errors of one element as errors of the object that holds it at a path. */
  static void copy(BindingResult element, String path, BindingResult holder) {
    for (ObjectError error : element.getAllErrors()) {
      FieldError inField = error instanceof FieldError field ? field : null;
      FieldError moved =
          new FieldError(
              holder.getObjectName(),
              inField == null ? path : path + "." + inField.getField(),
              inField == null ? element.getTarget() : inField.getRejectedValue(),
              inField != null && inField.isBindingFailure(),
              error.getCodes(),
              error.getArguments(),
              error.getDefaultMessage());
      if (error.contains(Object.class)) {
        moved.wrap(error.unwrap(Object.class));
      }
      holder.addError(moved);
    }
  }
}
