package dev.listsmith.jackson3;

import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.impl.UnknownSerializer;
import tools.jackson.databind.ser.jackson.JsonValueSerializer;
import tools.jackson.databind.ser.jdk.StaticListSerializerBase;
import tools.jackson.databind.ser.std.AsArraySerializerBase;
import tools.jackson.databind.type.CollectionType;

/** Takes over the writing of our collections, unless the user has chosen how to write them. */
final class Writing extends ValueSerializerModifier {
  private static final long serialVersionUID = 1L;

  @Override
  public ValueSerializer<?> modifyCollectionSerializer(
      SerializationConfig config,
      CollectionType type,
      BeanDescription.Supplier description,
      ValueSerializer<?> found) {
    return claim(type, found);
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier description, ValueSerializer<?> found) {
    return claim(description.getType(), found);
  }

  /** Jackson asks for an abstract type's serializer only when told to go by the static type. */
  private static ValueSerializer<?> claim(JavaType type, ValueSerializer<?> found) {
    boolean mayBeOurs =
        Types.isGenerated(type) || Types.isListOrWider(type) || Types.isDeclared(type);
    return mayBeOurs && isJacksonsOwn(found) ? new DeclaredSerializer(type, found) : found;
  }

  private static boolean isJacksonsOwn(ValueSerializer<?> found) {
    return found instanceof AsArraySerializerBase<?>
        || found instanceof StaticListSerializerBase<?>
        || found instanceof BeanSerializerBase
        || found instanceof JsonValueSerializer
        || found instanceof UnknownSerializer;
  }
}
