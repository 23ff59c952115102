package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.AccessPattern;
import dev.listsmith.CollectionFactory;
import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a collection of a declared type from an array, or appends the array to one. */
final class DeclaredDeserializer extends JsonDeserializer<Object>
    implements ContextualDeserializer {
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
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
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
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    Batch batch = reader().deserialize(parser, context);
    return batch == null ? null : make(batch, context);
  }

  @Override
  @SuppressWarnings("unchecked") // Jackson found the collection in a property of this type
  public @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object target) throws IOException {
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
      JsonParser parser, DeserializationContext context, TypeDeserializer types)
      throws IOException {
    return types.deserializeTypedFromAny(parser, context);
  }

  private Object make(Batch batch, DeserializationContext context) throws JsonMappingException {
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
  public Object getEmptyValue(DeserializationContext context) throws JsonMappingException {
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
