package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.impl.UnknownSerializer;
import com.fasterxml.jackson.databind.ser.std.AsArraySerializerBase;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import com.fasterxml.jackson.databind.ser.std.JsonValueSerializer;
import com.fasterxml.jackson.databind.ser.std.StaticListSerializerBase;
import com.fasterxml.jackson.databind.type.CollectionType;
import java.io.Serializable;

/** Takes over the writing of our collections, unless the user has chosen how to write them. */
final class Writing extends BeanSerializerModifier implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public JsonSerializer<?> modifyCollectionSerializer(
      SerializationConfig config,
      CollectionType type,
      BeanDescription description,
      JsonSerializer<?> found) {
    return claim(type, found);
  }

  @Override
  public JsonSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription description, JsonSerializer<?> found) {
    return claim(description.getType(), found);
  }

  /** Jackson asks for an abstract type's serializer only when told to go by the static type. */
  private static JsonSerializer<?> claim(JavaType type, JsonSerializer<?> found) {
    boolean mayBeOurs =
        Types.isGenerated(type) || Types.isListOrWider(type) || Types.isDeclared(type);
    return mayBeOurs && isJacksonsOwn(found) ? new DeclaredSerializer(type, found) : found;
  }

  private static boolean isJacksonsOwn(JsonSerializer<?> found) {
    return found instanceof AsArraySerializerBase<?>
        || found instanceof StaticListSerializerBase<?>
        || found instanceof BeanSerializerBase
        || found instanceof JsonValueSerializer
        || found instanceof UnknownSerializer;
  }
}
