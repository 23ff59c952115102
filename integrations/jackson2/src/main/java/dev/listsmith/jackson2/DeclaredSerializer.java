package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.ResolvableSerializer;
import com.fasterxml.jackson.databind.ser.std.JsonValueSerializer;
import dev.listsmith.bridge.GuardedCollection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes a snapshot of a collection as Jackson would write a list, under the name of its declared
 * type. Any other value of the same static type goes to the serializer that Jackson had chosen.
 */
@SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
final class DeclaredSerializer extends ContainerSerializer<Object>
    implements ContextualSerializer, ResolvableSerializer {
  private final JavaType type;
  private final JsonSerializer<Object> usual;
  private final @Nullable BeanProperty property;
  private final @Nullable TypeSerializer elementTypes;
  private final Map<Class<?>, JsonSerializer<Object>> listsByElement = new ConcurrentHashMap<>();

  DeclaredSerializer(JavaType type, JsonSerializer<?> usual) {
    this(type, usual, null, null);
  }

  @SuppressWarnings("unchecked") // Jackson gives it only values of the type
  private DeclaredSerializer(
      JavaType type,
      JsonSerializer<?> usual,
      @Nullable BeanProperty property,
      @Nullable TypeSerializer elementTypes) {
    super(type);
    this.type = type;
    this.usual = (JsonSerializer<Object>) usual;
    this.property = property;
    this.elementTypes = elementTypes;
  }

  @Override
  public void resolve(SerializerProvider context) throws JsonMappingException {
    if (!Types.isGenerated(type) && usual instanceof ResolvableSerializer resolvable) {
      resolvable.resolve(context);
    }
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty owner) throws JsonMappingException {
    JsonSerializer<?> contextual =
        (Types.isGenerated(type) && !hasJsonValue())
            ? usual
            : context.handlePrimaryContextualization(usual, owner);
    return new DeclaredSerializer(type, contextual, owner, elementTypes);
  }

  @Override
  protected ContainerSerializer<?> _withValueTypeSerializer(TypeSerializer types) {
    return new DeclaredSerializer(type, typed(usual, types), property, types);
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider context)
      throws IOException {
    GuardedCollection inside = GuardedCollection.of(value);
    if (inside == null || hasJsonValue()) {
      usual.serialize(value, out, context);
    } else {
      listSerializer(inside.elementClass(), context).serialize(inside.snapshot(), out, context);
    }
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    GuardedCollection inside = GuardedCollection.of(value);
    if (inside == null) {
      usual.serializeWithType(value, out, context, types);
      return;
    }
    // As for a scalar, the prefix then leaves the brackets to the list's serializer.
    WritableTypeId id = types.typeId(value, JsonToken.VALUE_STRING);
    id.id = TypeIds.of(value, inside, types.getTypeIdResolver(), context);
    types.writeTypePrefix(out, id);
    serialize(value, out, context);
    types.writeTypeSuffix(out, id);
  }

  /** Then the user has chosen the value, and only the type id is ours to write. */
  private boolean hasJsonValue() {
    return usual instanceof JsonValueSerializer;
  }

  /** The class of a generic collection does not tell its element, but the collection does. */
  private JsonSerializer<Object> listSerializer(Class<?> held, SerializerProvider context)
      throws JsonMappingException {
    JsonSerializer<Object> known = listsByElement.get(held);
    if (known == null) {
      JavaType element = getContentType();
      if (!held.isAssignableFrom(element.getRawClass()) && !element.useStaticType()) {
        element = context.constructType(held);
      }
      JavaType list = context.getTypeFactory().constructCollectionType(ArrayList.class, element);
      known = typed(context.findPrimaryPropertySerializer(list, property), elementTypes);
      listsByElement.put(held, known);
    }
    return known;
  }

  @SuppressWarnings("unchecked") // it writes the same values as before
  private static JsonSerializer<Object> typed(
      JsonSerializer<Object> serializer, @Nullable TypeSerializer types) {
    return serializer instanceof ContainerSerializer<?> container && types != null
        ? (JsonSerializer<Object>) container.withValueTypeSerializer(types)
        : serializer;
  }

  @Override
  public boolean isEmpty(SerializerProvider context, Object value) {
    GuardedCollection inside = GuardedCollection.of(value);
    return (inside == null || hasJsonValue())
        ? usual.isEmpty(context, value)
        : inside.snapshot().isEmpty();
  }

  @Override
  public boolean hasSingleElement(Object value) {
    return false; // a serializer asks only itself, and the one for the list does
  }

  @Override
  public JavaType getContentType() {
    return Types.elementOf(type);
  }

  @Override
  public @Nullable JsonSerializer<?> getContentSerializer() {
    return usual instanceof ContainerSerializer<?> container
        ? container.getContentSerializer()
        : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint)
      throws JsonMappingException {
    JsonSerializer<Object> shape =
        (type.isContainerType() || hasJsonValue())
            ? usual
            : listSerializer(Object.class, visitor.getProvider());
    shape.acceptJsonFormatVisitor(visitor, hint);
  }
}
