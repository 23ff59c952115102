package dev.listsmith.jackson3;

import dev.listsmith.bridge.GuardedCollection;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.jackson.JsonValueSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;

/**
 * Writes a snapshot of a collection as Jackson would write a list, under the name of its declared
 * type. Any other value of the same static type goes to the serializer that Jackson had chosen.
 */
final class DeclaredSerializer extends StdContainerSerializer<Object> {
  private final JavaType type;
  private final ValueSerializer<Object> usual;
  private final @Nullable TypeSerializer elementTypes;
  private final Map<Class<?>, ValueSerializer<Object>> listsByElement = new ConcurrentHashMap<>();

  DeclaredSerializer(JavaType type, ValueSerializer<?> usual) {
    this(type, usual, null, null);
  }

  @SuppressWarnings("unchecked") // Jackson gives it only values of the type
  private DeclaredSerializer(
      JavaType type,
      ValueSerializer<?> usual,
      @Nullable BeanProperty property,
      @Nullable TypeSerializer elementTypes) {
    super(type, property);
    this.type = type;
    this.usual = (ValueSerializer<Object>) usual;
    this.elementTypes = elementTypes;
  }

  @Override
  public void resolve(SerializationContext context) {
    if (!Types.isGenerated(type)) {
      usual.resolve(context);
    }
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty owner) {
    ValueSerializer<?> contextual =
        (Types.isGenerated(type) && !hasJsonValue())
            ? usual
            : context.handlePrimaryContextualization(usual, owner);
    return new DeclaredSerializer(type, contextual, owner, elementTypes);
  }

  @Override
  protected StdContainerSerializer<?> _withValueTypeSerializer(TypeSerializer types) {
    return new DeclaredSerializer(type, typed(usual, types), _property, types);
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    GuardedCollection inside = GuardedCollection.of(value);
    if (inside == null || hasJsonValue()) {
      usual.serialize(value, out, context);
    } else {
      listSerializer(inside.elementClass(), context).serialize(inside.snapshot(), out, context);
    }
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
    GuardedCollection inside = GuardedCollection.of(value);
    if (inside == null) {
      usual.serializeWithType(value, out, context, types);
      return;
    }
    // As for a scalar, the prefix then leaves the brackets to the list's serializer.
    WritableTypeId id = types.typeId(value, JsonToken.VALUE_STRING);
    id.id = TypeIds.of(value, inside, types.getTypeIdResolver(), context);
    types.writeTypePrefix(out, context, id);
    serialize(value, out, context);
    types.writeTypeSuffix(out, context, id);
  }

  /** Then the user has chosen the value, and only the type id is ours to write. */
  private boolean hasJsonValue() {
    return usual instanceof JsonValueSerializer;
  }

  /** The class of a generic collection does not tell its element, but the collection does. */
  private ValueSerializer<Object> listSerializer(Class<?> held, SerializationContext context) {
    ValueSerializer<Object> known = listsByElement.get(held);
    if (known == null) {
      JavaType element = getContentType();
      if (!held.isAssignableFrom(element.getRawClass()) && !element.useStaticType()) {
        element = context.constructType(held);
      }
      JavaType list = context.getTypeFactory().constructCollectionType(ArrayList.class, element);
      known = typed(context.findPrimaryPropertySerializer(list, _property), elementTypes);
      listsByElement.put(held, known);
    }
    return known;
  }

  @SuppressWarnings("unchecked") // it writes the same values as before
  private static ValueSerializer<Object> typed(
      ValueSerializer<Object> serializer, @Nullable TypeSerializer types) {
    return serializer instanceof StdContainerSerializer<?> container && types != null
        ? (ValueSerializer<Object>) container.withValueTypeSerializer(types)
        : serializer;
  }

  @Override
  public boolean isEmpty(SerializationContext context, Object value) {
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
  public @Nullable ValueSerializer<?> getContentSerializer() {
    return usual instanceof StdContainerSerializer<?> container
        ? container.getContentSerializer()
        : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint) {
    ValueSerializer<Object> shape =
        (type.isContainerType() || hasJsonValue())
            ? usual
            : listSerializer(Object.class, visitor.getContext());
    shape.acceptJsonFormatVisitor(visitor, hint);
  }
}
