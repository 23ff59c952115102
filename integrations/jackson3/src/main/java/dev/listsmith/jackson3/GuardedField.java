package dev.listsmith.jackson3;

import dev.listsmith.bridge.Batch;
import dev.listsmith.guard.Inside;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.SettableBeanProperty;

/**
 * A field that Jackson overwrites, as it does a private one behind a getter. If the field holds a
 * collection of ours, the new value comes from the same factory, and so has the same rules.
 */
final class GuardedField extends SettableBeanProperty.Delegating {
  GuardedField(SettableBeanProperty field) {
    super(field);
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty field) {
    return new GuardedField(field);
  }

  @Override
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean) {
    Inside present = present(bean);
    if (present == null || parser.hasToken(JsonToken.VALUE_NULL)) {
      delegate.deserializeAndSet(parser, context, bean);
    } else if (hasValueTypeDeserializer() || hasOwnDeserializer()) {
      setAndReturn(context, bean, delegate.deserialize(parser, context));
    } else {
      delegate.set(context, bean, readLike(present, parser, context));
    }
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) {
    deserializeAndSet(parser, context, bean);
    return bean;
  }

  /** For a value that came before its bean's creator ran. Jackson adds no name to that path. */
  @Override
  public void set(DeserializationContext context, Object bean, @Nullable Object value) {
    try {
      setAndReturn(context, bean, value);
    } catch (JacksonException error) {
      error.prependPath(bean, getName());
      throw error;
    }
  }

  @Override
  public Object setAndReturn(DeserializationContext context, Object bean, @Nullable Object value) {
    Inside present = present(bean);
    Object checked = value;
    if (present != null && value instanceof Iterable<?> elements && !isOtherKind(value, present)) {
      try {
        checked = present.another(elements);
      } catch (RuntimeException refusal) {
        throw Refusals.of(refusal, new Batch(), getType(), context);
      }
    }
    return delegate.setAndReturn(context, bean, checked);
  }

  private @Nullable Object readLike(
      Inside present, JsonParser parser, DeserializationContext context) {
    JavaType type = context.constructType(present.declaredType());
    ArrayReader reader =
        getValueDeserializer() instanceof DeclaredDeserializer ours
            ? ours.reader()
            : new ArrayReader(type, Types.elementOf(getType()), context, this);
    Batch batch = reader.fitting(present, context).deserialize(parser, context);
    if (batch == null) {
      return null;
    }
    try {
      return present.another(batch.elements());
    } catch (RuntimeException refusal) {
      throw Refusals.of(refusal, batch, type, context);
    }
  }

  /** A factory that the user has registered has the last word. */
  private @Nullable Inside present(Object bean) {
    return getValueDeserializer() instanceof DeclaredDeserializer ours
            && ours.hasRegisteredFactory()
        ? null
        : Inside.of(getMember().getValue(bean));
  }

  private boolean hasOwnDeserializer() {
    return !(getValueDeserializer() instanceof DeclaredDeserializer)
        && !Reading.isJacksonsOwn(getValueDeserializer());
  }

  /** A type id may have named another declared type, which has rules of its own. */
  private static boolean isOtherKind(Object value, Inside present) {
    Inside read = Inside.of(value);
    return read != null && !read.declaredType().isAssignableFrom(present.declaredType());
  }
}
