package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.CollectionDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.CollectionType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Reads declared collections on a Jackson older than 2.18.2, which gives up on an abstract {@code
 * Collection} before {@link Reading} can take it over. So the type is claimed early, and the choice
 * that a later Jackson makes follows once there is a context: another module, then a creator, then
 * Listsmith.
 */
final class AbstractCollections extends Deserializers.Base implements Serializable {
  private static final long serialVersionUID = 1L;

  static boolean areRefusedBy(Version jackson) {
    int minor = jackson.getMinorVersion();
    return minor < 18 || (minor == 18 && jackson.getPatchLevel() < 2);
  }

  @Override
  public @Nullable JsonDeserializer<?> findCollectionDeserializer(
      CollectionType type,
      DeserializationConfig config,
      BeanDescription description,
      TypeDeserializer elementTypes,
      JsonDeserializer<?> elements) {
    return Types.isDeclared(type) ? new Undecided(type, description, elementTypes, elements) : null;
  }

  private static final class Undecided extends JsonDeserializer<Object>
      implements ContextualDeserializer {
    private final CollectionType type;
    private final BeanDescription description;
    private final TypeDeserializer elementTypes;
    private final JsonDeserializer<?> elements;

    Undecided(
        CollectionType type,
        BeanDescription description,
        TypeDeserializer elementTypes,
        JsonDeserializer<?> elements) {
      this.type = type;
      this.description = description;
      this.elementTypes = elementTypes;
      this.elements = elements;
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property)
        throws JsonMappingException {
      JsonDeserializer<?> chosen = choose(context);
      if (chosen instanceof ResolvableDeserializer resolvable) {
        resolvable.resolve(context);
      }
      return context.handleSecondaryContextualization(chosen, property, type);
    }

    @SuppressWarnings("unchecked") // Jackson chose it for the elements of this type
    private JsonDeserializer<?> choose(DeserializationContext context) throws JsonMappingException {
      if (context.getFactory() instanceof BasicDeserializerFactory factory) {
        for (Deserializers module : factory.getFactoryConfig().deserializers()) {
          JsonDeserializer<?> found =
              module instanceof AbstractCollections
                  ? null
                  : module.findCollectionDeserializer(
                      type, context.getConfig(), description, elementTypes, elements);
          if (found != null) {
            return found;
          }
        }
      }
      ValueInstantiator creator = context.getFactory().findValueInstantiator(context, description);
      return creator.canInstantiate()
          ? new CollectionDeserializer(
              type, (JsonDeserializer<Object>) elements, elementTypes, creator)
          : new DeclaredDeserializer(type, null);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws JsonMappingException {
      return context.reportBadDefinition(
          type, "The deserializer was used before createContextual was called on it.");
    }
  }
}
