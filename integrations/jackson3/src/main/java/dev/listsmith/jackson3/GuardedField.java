package dev.listsmith.jackson3;

import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.NulledFields;
import dev.listsmith.guard.Inside;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.NullsAsEmptyProvider;
import tools.jackson.databind.deser.impl.NullsConstantProvider;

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
    Inside present = present(bean, context);
    if (present == null) {
      delegate.deserializeAndSet(parser, context, bean);
    } else if (parser.hasToken(JsonToken.VALUE_NULL)) {
      store(bean, forNull(context), present, context);
    } else if (hasValueTypeDeserializer() || hasOwnDeserializer()) {
      store(bean, delegate.deserialize(parser, context), present, context);
    } else {
      Object read = readLike(present, parser, context);
      if (read == null) {
        store(bean, forNull(context), present, context);
      } else {
        delegate.set(context, bean, read);
      }
    }
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) {
    deserializeAndSet(parser, context, bean);
    return bean;
  }

  /** Jackson adds no name to the path of a value that came before its bean's creator ran. */
  @Override
  public void set(DeserializationContext context, Object bean, @Nullable Object value) {
    try {
      setAndReturn(context, bean, value);
    } catch (JacksonException error) {
      if (!Reading.isMerged(this)) {
        error.prependPath(bean, getName());
      }
      throw error;
    }
  }

  @Override
  public Object setAndReturn(DeserializationContext context, Object bean, @Nullable Object value) {
    Inside present = present(bean, context);
    if (present == null) {
      return delegate.setAndReturn(context, bean, value);
    }
    store(bean, value, present, context);
    return bean;
  }

  private void store(
      Object bean, @Nullable Object value, Inside present, DeserializationContext context) {
    Object checked = value;
    if (value == null) {
      if (NullsConstantProvider.isSkipper(getNullValueProvider())) {
        return;
      }
      nulledFields(context).remember(bean, getName(), present);
    } else if (value instanceof Iterable<?> elements
        && !DeclaredTypes.isOtherKind(value, present)) {
      try {
        checked = present.another(elements);
      } catch (RuntimeException refusal) {
        throw Refusals.of(refusal, new Batch(), getType(), context);
      }
    }
    delegate.set(context, bean, checked);
  }

  /** Jackson's empty value would be made without the field's constructor arguments. */
  private @Nullable Object forNull(DeserializationContext context) {
    NullValueProvider nulls = delegate.getNullValueProvider();
    return nulls instanceof NullsAsEmptyProvider && !hasOwnDeserializer()
        ? List.of()
        : nulls.getNullValue(context);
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
  private @Nullable Inside present(Object bean, DeserializationContext context) {
    if (getValueDeserializer() instanceof DeclaredDeserializer ours
        && ours.hasRegisteredFactory()) {
      return null;
    }
    Object value = getMember().getValue(bean);
    return value == null && context.getAttribute(NulledFields.class) instanceof NulledFields nulled
        ? nulled.recall(bean, getName())
        : Inside.of(value);
  }

  private static NulledFields nulledFields(DeserializationContext context) {
    if (context.getAttribute(NulledFields.class) instanceof NulledFields known) {
      return known;
    }
    NulledFields fresh = new NulledFields();
    context.setAttribute(NulledFields.class, fresh);
    return fresh;
  }

  private boolean hasOwnDeserializer() {
    return !(getValueDeserializer() instanceof DeclaredDeserializer)
        && !Reading.isJacksonsOwn(getValueDeserializer());
  }
}
