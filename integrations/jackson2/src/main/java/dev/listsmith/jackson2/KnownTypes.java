package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.CollectionType;
import dev.listsmith.CollectionFactory;
import dev.listsmith.bridge.Factories;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Claims the types that are ours beyond doubt: those with a factory, and generated classes. */
final class KnownTypes extends Deserializers.Base implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Factories factories;

  KnownTypes(Factories factories) {
    this.factories = factories;
  }

  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription description) {
    return find(type);
  }

  @Override
  public @Nullable JsonDeserializer<?> findCollectionDeserializer(
      CollectionType type,
      DeserializationConfig config,
      BeanDescription description,
      TypeDeserializer elementTypes,
      JsonDeserializer<?> elements) {
    return find(type);
  }

  private @Nullable JsonDeserializer<?> find(JavaType type) {
    CollectionFactory<Object, ?> factory =
        factories.find(type.getRawClass(), Types.elementOf(type).getRawClass());
    return factory != null || Types.isGenerated(type)
        ? new DeclaredDeserializer(type, factory)
        : null;
  }
}
