package dev.listsmith.jackson3;

import dev.listsmith.CollectionFactory;
import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.AccessPattern;

/** Makes a collection of a declared type from an array, or appends the array to one. */
final class DeclaredDeserializer extends ValueDeserializer<Object> {
  private final JavaType type;
  private final @Nullable CollectionFactory<Object, ?> registered;
  private final @Nullable ArrayReader reader;

  DeclaredDeserializer(JavaType type, @Nullable CollectionFactory<Object, ?> registered) {
    this(type, registered, null);
  }

  private DeclaredDeserializer(
      JavaType type,
      @Nullable CollectionFactory<Object, ?> registered,
      @Nullable ArrayReader reader) {
    this.type = type;
    this.registered = registered;
    this.reader = reader;
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    return new DeclaredDeserializer(
        type, registered, new ArrayReader(type, Types.elementOf(type), context, property));
  }

  boolean hasRegisteredFactory() {
    return registered != null;
  }

  ArrayReader reader() {
    return Objects.requireNonNull(reader);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    Batch batch = reader().deserialize(parser, context);
    return batch == null ? null : make(batch, context);
  }

  @Override
  @SuppressWarnings("unchecked") // Jackson found the collection in a property of this type
  public @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object target) {
    GuardedCollection inside = GuardedCollection.of(target);
    if (inside != null) {
      reader().fitting(inside, context).appendTo(inside, parser, context);
    } else if (target instanceof Collection<?> handWritten) {
      Batch batch = reader().deserialize(parser, context);
      if (batch != null) {
        batch.elements().forEach(((Collection<Object>) handWritten)::add);
      }
    } else {
      return super.deserialize(parser, context, target);
    }
    return target;
  }

  /** From any shape, since a user's own class for the same interface may be written as a bean. */
  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return types.deserializeTypedFromAny(parser, context);
  }

  private Object make(Batch batch, DeserializationContext context) {
    CollectionFactory<Object, ?> factory =
        registered != null
            ? registered
            : DeclaredTypes.defaultFactory(type.getRawClass(), Types.elementOf(type).getRawClass());
    try {
      return factory.copyOf(batch.elements());
    } catch (RuntimeException refusal) {
      throw Refusals.of(refusal, batch, type, context);
    }
  }

  @Override
  public Object getEmptyValue(DeserializationContext context) {
    return make(new Batch(), context);
  }

  @Override
  public AccessPattern getEmptyAccessPattern() {
    return AccessPattern.DYNAMIC;
  }

  @Override
  public SettableBeanProperty findBackReference(String name) {
    return reader().findBackReference(name);
  }

  @Override
  public Boolean supportsUpdate(DeserializationConfig config) {
    return true;
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public LogicalType logicalType() {
    return LogicalType.Collection;
  }

  @Override
  public boolean isCachable() {
    return true;
  }
}
