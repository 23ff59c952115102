package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.SetterlessProperty;
import com.fasterxml.jackson.databind.deser.std.CollectionDeserializer;
import com.fasterxml.jackson.databind.deser.std.StringCollectionDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.type.CollectionType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes over a declared type once Jackson has found no way to make one, and guards the properties
 * through which Jackson would fill or replace a collection that is already there.
 */
final class Reading extends BeanDeserializerModifier implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public JsonDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription description,
      JsonDeserializer<?> found) {
    boolean stuck =
        isJacksonsOwn(found)
            && !((ValueInstantiator.Gettable) found).getValueInstantiator().canInstantiate();
    return stuck ? claim(type, found) : found;
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription description, JsonDeserializer<?> found) {
    boolean stuck = found instanceof AbstractDeserializer && found.getObjectIdReader() == null;
    return stuck ? claim(description.getType(), found) : found;
  }

  static boolean isJacksonsOwn(JsonDeserializer<?> forCollection) {
    return forCollection instanceof CollectionDeserializer
        || forCollection instanceof StringCollectionDeserializer;
  }

  private static JsonDeserializer<?> claim(JavaType type, JsonDeserializer<?> otherwise) {
    return Types.isDeclared(type) ? new DeclaredDeserializer(type, null) : otherwise;
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config, BeanDescription description, BeanDeserializerBuilder builder) {
    List<SettableBeanProperty> properties = new ArrayList<>();
    builder.getProperties().forEachRemaining(properties::add);
    Map<String, @Nullable AnnotatedMember> getters = new HashMap<>();
    for (BeanPropertyDefinition definition : description.findProperties()) {
      getters.put(definition.getName(), getterOf(definition));
    }
    for (SettableBeanProperty property : properties) {
      SettableBeanProperty guarded = guard(property, getters.get(property.getName()), config);
      if (guarded != property) {
        builder.addOrReplaceProperty(guarded, true);
        replaceParameter(builder.getValueInstantiator(), property, guarded, config);
      }
    }
    return builder;
  }

  private static @Nullable AnnotatedMember getterOf(BeanPropertyDefinition definition) {
    try {
      return definition.getGetter();
    } catch (IllegalArgumentException severalGetters) {
      return null; // that keeps the bean from being written, but not from being read
    }
  }

  /** Jackson expects a parameter to be the same object in the creator and among the properties. */
  private static void replaceParameter(
      ValueInstantiator creator,
      SettableBeanProperty old,
      SettableBeanProperty guarded,
      DeserializationConfig config) {
    SettableBeanProperty[] parameters =
        old instanceof CreatorProperty ? creator.getFromObjectArguments(config) : null;
    if (parameters != null) {
      Collections.replaceAll(Arrays.asList(parameters), old, guarded);
    }
  }

  private static SettableBeanProperty guard(
      SettableBeanProperty property,
      @Nullable AnnotatedMember getter,
      DeserializationConfig config) {
    JavaType type = property.getType();
    if (property instanceof GuardedProperty || property instanceof GuardedContainer) {
      return property;
    }
    if (property instanceof CreatorProperty) {
      return GuardedParameter.of(property);
    }
    boolean updates = property instanceof SetterlessProperty || isMerged(property);
    SettableBeanProperty reading =
        updates && Types.isListOrWider(type) && !isCustomised(property, config)
            ? property.withValueDeserializer(new ListUpdater())
            : property;
    CurrentValue current = CurrentValue.behind(property, getter);
    if (current != null) {
      return new GuardedProperty(reading, current);
    }
    return updates && !isCustomised(reading, config) ? GuardedContainer.of(reading) : reading;
  }

  private static boolean isCustomised(SettableBeanProperty property, DeserializationConfig config) {
    return property.hasValueDeserializer()
        || config.getAnnotationIntrospector().findDeserializationConverter(property.getMember())
            != null;
  }

  static boolean isMerged(SettableBeanProperty property) {
    return property.getMetadata().getMergeInfo() != null;
  }
}
