package dev.listsmith.jackson3;

import dev.listsmith.CollectionFactory;
import dev.listsmith.bridge.Factories;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.CollectionType;

/** Claims the types that are ours beyond doubt: those with a factory, and generated classes. */
final class KnownTypes extends Deserializers.Base implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Factories factories;

  KnownTypes(Factories factories) {
    this.factories = factories;
  }

  @Override
  public @Nullable ValueDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier description) {
    return find(type);
  }

  @Override
  public @Nullable ValueDeserializer<?> findCollectionDeserializer(
      CollectionType type,
      DeserializationConfig config,
      BeanDescription.Supplier description,
      TypeDeserializer elementTypes,
      ValueDeserializer<?> elements) {
    return find(type);
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
    return find(config.constructType(type)) != null;
  }

  private @Nullable ValueDeserializer<?> find(JavaType type) {
    CollectionFactory<Object, ?> factory =
        factories.find(type.getRawClass(), Types.elementOf(type).getRawClass());
    return factory != null || Types.isGenerated(type)
        ? new DeclaredDeserializer(type, factory)
        : null;
  }
}
