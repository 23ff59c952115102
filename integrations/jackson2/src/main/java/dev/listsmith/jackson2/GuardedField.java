package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.NullValueProvider;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.NullsAsEmptyProvider;
import com.fasterxml.jackson.databind.deser.impl.NullsConstantProvider;
import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.NulledFields;
import dev.listsmith.guard.Inside;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field that Jackson overwrites, as it does a private one behind a getter. If the field holds a
 * collection of ours, the new value comes from the same factory, and so has the same rules.
 */
@SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
final class GuardedField extends SettableBeanProperty.Delegating {
  private final SettableBeanProperty unwatched;

  GuardedField(SettableBeanProperty field) {
    super(NullWatcher.on(field));
    unwatched = field;
  }

  /** The null provider follows the deserializer only while they are one object. */
  @Override
  public SettableBeanProperty withValueDeserializer(JsonDeserializer<?> deserializer) {
    return new GuardedField(unwatched.withValueDeserializer(deserializer));
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty field) {
    return new GuardedField(field);
  }

  @Override
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean)
      throws IOException {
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
        delegate.set(bean, read);
      }
    }
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) throws IOException {
    deserializeAndSet(parser, context, bean);
    return bean;
  }

  /** Jackson adds no name to the path of a value that came before its bean's creator ran. */
  @Override
  public void set(Object bean, @Nullable Object value) throws IOException {
    try {
      setAndReturn(bean, value);
    } catch (JsonMappingException error) {
      if (!Reading.isMerged(this)) {
        error.prependPath(bean, getName());
      }
      throw error;
    }
  }

  @Override
  public Object setAndReturn(Object bean, @Nullable Object value) throws IOException {
    DeserializationContext context = NullWatcher.context();
    Inside present = present(bean, context);
    if (present == null) {
      return delegate.setAndReturn(bean, value);
    }
    store(bean, value, present, context);
    return bean;
  }

  private void store(
      Object bean, @Nullable Object value, Inside present, @Nullable DeserializationContext context)
      throws IOException {
    Object checked = value;
    if (value == null) {
      // With no context to remember the rules in, the field keeps its collection.
      if (context == null || NullsConstantProvider.isSkipper(getNullValueProvider())) {
        return;
      }
      nulledFields(context).remember(bean, getName(), present);
    } else if (value instanceof Iterable<?> elements
        && !DeclaredTypes.isOtherKind(value, present)) {
      try {
        checked = present.another(elements);
      } catch (RuntimeException refusal) {
        throw Refusals.wrap(refusal, new Batch(), getType(), null);
      }
    }
    delegate.set(bean, checked);
  }

  /** Jackson's empty value would be made without the field's constructor arguments. */
  private @Nullable Object forNull(DeserializationContext context) throws IOException {
    NullValueProvider nulls = unwatched.getNullValueProvider();
    return nulls instanceof NullsAsEmptyProvider && !hasOwnDeserializer()
        ? List.of()
        : nulls.getNullValue(context);
  }

  private @Nullable Object readLike(
      Inside present, JsonParser parser, DeserializationContext context) throws IOException {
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
  private @Nullable Inside present(Object bean, @Nullable DeserializationContext context) {
    if (getValueDeserializer() instanceof DeclaredDeserializer ours
        && ours.hasRegisteredFactory()) {
      return null;
    }
    Object value = getMember().getValue(bean);
    return value == null
            && context != null
            && context.getAttribute(NulledFields.class) instanceof NulledFields nulled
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
