package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationConfig;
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
import dev.listsmith.bridge.GuardedCollection;
import dev.listsmith.bridge.NulledProperties;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property whose value Jackson overwrites. If it holds a collection of ours, the new value comes
 * from the same factory, and so has the same rules.
 */
@SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
final class GuardedProperty extends SettableBeanProperty.Delegating {
  private final SettableBeanProperty unwatched;
  private final CurrentValue current;

  GuardedProperty(SettableBeanProperty property, CurrentValue current) {
    super(NullWatcher.on(property));
    this.unwatched = property;
    this.current = current;
  }

  /** The null provider follows the deserializer only while they are one object. */
  @Override
  public SettableBeanProperty withValueDeserializer(JsonDeserializer<?> deserializer) {
    return withDelegate(unwatched.withValueDeserializer(deserializer));
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty property) {
    return new GuardedProperty(property, current);
  }

  @Override
  public void fixAccess(DeserializationConfig config) {
    super.fixAccess(config);
    current.fixAccess(config);
  }

  @Override
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean)
      throws IOException {
    deserializeSetAndReturn(parser, context, bean);
  }

  /** Gives the object to go on with, since a builder's setter may return a new builder. */
  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) throws IOException {
    GuardedCollection present = present(bean, context);
    if (present == null) {
      return delegate.deserializeSetAndReturn(parser, context, bean);
    }
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return store(bean, forNull(context), present, context);
    }
    if (hasValueTypeDeserializer()
        || hasOwnDeserializer()
        || !admits(present)
        || current.isWrapped(bean)) {
      return store(bean, delegate.deserialize(parser, context), present, context);
    }
    Object read = readLike(present, parser, context);
    return read == null
        ? store(bean, forNull(context), present, context)
        : delegate.setAndReturn(bean, read);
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
    GuardedCollection present = present(bean, context);
    if (present == null) {
      return delegate.setAndReturn(bean, value);
    }
    return store(bean, value, present, context);
  }

  private Object store(
      Object bean,
      @Nullable Object value,
      GuardedCollection present,
      @Nullable DeserializationContext context)
      throws IOException {
    Object checked = value;
    if (value == null) {
      // With no context to remember the rules in, the property keeps its collection.
      if (context == null || NullsConstantProvider.isSkipper(getNullValueProvider())) {
        return bean;
      }
      nulledProperties(context).remember(bean, getName(), present);
    } else if (value instanceof Iterable<?> elements
        && !DeclaredTypes.isOtherKind(value, present)) {
      try {
        Object made = present.another(elements);
        if (!current.isWrapped(bean)) {
          checked = admits(present) ? made : value;
        } else if (getType().isTypeOrSuperTypeOf(ArrayList.class)) {
          // Behind the getter's guard, a second one would run each hook and listener again.
          checked = GuardedCollection.elementsOf((Iterable<?>) made);
        }
      } catch (RuntimeException refusal) {
        throw Refusals.wrap(refusal, new Batch(), getType(), null);
      }
    }
    return delegate.setAndReturn(bean, checked);
  }

  /** A setter may take a {@code List} where its getter gives a narrow type. */
  private boolean admits(GuardedCollection collection) {
    return getType().isTypeOrSuperTypeOf(collection.declaredType());
  }

  /** Jackson's empty value would be made without the collection's constructor arguments. */
  private @Nullable Object forNull(DeserializationContext context) throws IOException {
    NullValueProvider nulls = unwatched.getNullValueProvider();
    return nulls instanceof NullsAsEmptyProvider && !hasOwnDeserializer()
        ? List.of()
        : nulls.getNullValue(context);
  }

  private @Nullable Object readLike(
      GuardedCollection present, JsonParser parser, DeserializationContext context)
      throws IOException {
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
  private @Nullable GuardedCollection present(
      Object bean, @Nullable DeserializationContext context) {
    if (getValueDeserializer() instanceof DeclaredDeserializer ours
        && ours.hasRegisteredFactory()) {
      return null;
    }
    Object value = current.of(bean);
    return value == null
            && context != null
            && context.getAttribute(NulledProperties.class) instanceof NulledProperties nulled
        ? nulled.recall(bean, getName())
        : GuardedCollection.of(value);
  }

  static NulledProperties nulledProperties(DeserializationContext context) {
    if (context.getAttribute(NulledProperties.class) instanceof NulledProperties known) {
      return known;
    }
    NulledProperties fresh = new NulledProperties();
    context.setAttribute(NulledProperties.class, fresh);
    return fresh;
  }

  private boolean hasOwnDeserializer() {
    return !(getValueDeserializer() instanceof DeclaredDeserializer)
        && !Reading.isJacksonsOwn(getValueDeserializer());
  }
}
