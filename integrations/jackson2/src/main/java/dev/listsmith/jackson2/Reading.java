package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.SetterlessProperty;
import com.fasterxml.jackson.databind.deser.std.CollectionDeserializer;
import com.fasterxml.jackson.databind.deser.std.StringCollectionDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.type.CollectionType;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes over a declared type once Jackson has found no way to make one, and guards the properties
 * through which Jackson would fill or replace a collection that is already there.
 */
final class Reading extends BeanDeserializerModifier {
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
    for (SettableBeanProperty property : properties) {
      SettableBeanProperty guarded = guard(property, config);
      if (guarded != property) {
        builder.addOrReplaceProperty(guarded, true);
      }
    }
    return builder;
  }

  private static SettableBeanProperty guard(
      SettableBeanProperty property, DeserializationConfig config) {
    JavaType type = property.getType();
    if (property instanceof GuardedField) {
      return property;
    }
    boolean updates = property instanceof SetterlessProperty || isMerged(property);
    SettableBeanProperty reading =
        updates && Types.isListOrWider(type) && !isCustomised(property, config)
            ? property.withValueDeserializer(new ListUpdater())
            : property;
    // A merged field is overwritten too: by null, and by what comes before its bean's creator.
    boolean isField = property.getMember() instanceof AnnotatedField;
    return isField && (Types.isListOrWider(type) || Types.isDeclared(type))
        ? new GuardedField(reading)
        : reading;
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
