package dev.listsmith.jackson3;

import dev.listsmith.DefinitionException;
import dev.listsmith.bridge.Batch;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Words what a collection throws as a mapping error. */
final class Refusals {
  private Refusals() {}

  /** A faulty declaration is not bad input: web frameworks answer 500 to one, 400 to the other. */
  static JacksonException of(
      RuntimeException refusal, Batch batch, JavaType type, DeserializationContext context) {
    throwIfUnwrapped(refusal, context);
    String message = String.valueOf(refusal.getMessage());
    if (refusal instanceof DefinitionException) {
      return InvalidDefinitionException.from(context.getParser(), message, type).withCause(refusal);
    }
    JacksonException error =
        ValueInstantiationException.from(context.getParser(), message, type, refusal);
    batch.indexOf(refusal).ifPresent(index -> error.prependPath(type.getRawClass(), index));
    return error;
  }

  /** For an element that could not be read. */
  static JacksonException at(
      int index, RuntimeException failure, JavaType type, DeserializationContext context) {
    if (!(failure instanceof JacksonException)) {
      throwIfUnwrapped(failure, context);
    }
    return JacksonException.wrapWithPath(failure, type.getRawClass(), index);
  }

  private static void throwIfUnwrapped(RuntimeException failure, DeserializationContext context) {
    if (!context.isEnabled(DeserializationFeature.WRAP_EXCEPTIONS)) {
      throw failure;
    }
  }
}
