package dev.listsmith.jackson3;

import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import dev.listsmith.bridge.NulledProperties;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.NullsAsEmptyProvider;
import tools.jackson.databind.deser.impl.NullsConstantProvider;

/**
 * A property whose value Jackson overwrites. If it holds a collection of ours, the new value comes
 * from the same factory, and so has the same rules.
 */
final class GuardedProperty extends SettableBeanProperty.Delegating {
  private final CurrentValue current;

  GuardedProperty(SettableBeanProperty property, CurrentValue current) {
    super(property);
    this.current = current;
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
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean) {
    deserializeSetAndReturn(parser, context, bean);
  }

  /** Gives the object to go on with, since a builder's setter may return a new builder. */
  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) {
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
        : delegate.setAndReturn(context, bean, read);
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
    GuardedCollection present = present(bean, context);
    if (present == null) {
      return delegate.setAndReturn(context, bean, value);
    }
    return store(bean, value, present, context);
  }

  private Object store(
      Object bean,
      @Nullable Object value,
      GuardedCollection present,
      DeserializationContext context) {
    Object checked = value;
    if (value == null) {
      if (NullsConstantProvider.isSkipper(getNullValueProvider())) {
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
        throw Refusals.of(refusal, new Batch(), getType(), context);
      }
    }
    return delegate.setAndReturn(context, bean, checked);
  }

  /** A setter may take a {@code List} where its getter gives a narrow type. */
  private boolean admits(GuardedCollection collection) {
    return getType().isTypeOrSuperTypeOf(collection.declaredType());
  }

  /** Jackson's empty value would be made without the collection's constructor arguments. */
  private @Nullable Object forNull(DeserializationContext context) {
    NullValueProvider nulls = delegate.getNullValueProvider();
    return nulls instanceof NullsAsEmptyProvider && !hasOwnDeserializer()
        ? List.of()
        : nulls.getNullValue(context);
  }

  private @Nullable Object readLike(
      GuardedCollection present, JsonParser parser, DeserializationContext context) {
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
  private @Nullable GuardedCollection present(Object bean, DeserializationContext context) {
    if (getValueDeserializer() instanceof DeclaredDeserializer ours
        && ours.hasRegisteredFactory()) {
      return null;
    }
    Object value = current.of(bean);
    return value == null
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
