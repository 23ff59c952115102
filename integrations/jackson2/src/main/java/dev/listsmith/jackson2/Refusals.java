package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import dev.listsmith.DefinitionException;
import dev.listsmith.bridge.Batch;
import org.jspecify.annotations.Nullable;

/** Words what a collection throws as a mapping error. */
final class Refusals {
  private Refusals() {}

  static JsonMappingException of(
      RuntimeException refusal, Batch batch, JavaType type, DeserializationContext context) {
    throwIfUnwrapped(refusal, context);
    return wrap(refusal, batch, type, context.getParser());
  }

  /** A faulty declaration is not bad input: web frameworks answer 500 to one, 400 to the other. */
  static JsonMappingException wrap(
      RuntimeException refusal, Batch batch, JavaType type, @Nullable JsonParser parser) {
    String message = String.valueOf(refusal.getMessage());
    if (refusal instanceof DefinitionException) {
      return InvalidDefinitionException.from(parser, message, type).withCause(refusal);
    }
    JsonMappingException error = ValueInstantiationException.from(parser, message, type, refusal);
    batch.indexOf(refusal).ifPresent(index -> error.prependPath(type.getRawClass(), index));
    return error;
  }

  /** For an element that could not be read. */
  static JsonMappingException at(
      int index, Exception failure, JavaType type, DeserializationContext context) {
    throwIfUnwrapped(failure, context);
    return JsonMappingException.wrapWithPath(failure, type.getRawClass(), index);
  }

  private static void throwIfUnwrapped(Exception failure, DeserializationContext context) {
    if (failure instanceof RuntimeException unchecked
        && !context.isEnabled(DeserializationFeature.WRAP_EXCEPTIONS)) {
      throw unchecked;
    }
  }
}
