package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.NullifyingDeserializer;
import dev.listsmith.bridge.GuardedCollection;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For a merged or getter-only property that is typed as a mere {@code List}. Jackson adds to it one
 * element at a time, which would leave a collection of ours half loaded.
 */
@SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
final class ListUpdater extends DelegatingDeserializer {
  private final @Nullable BeanProperty property;

  /** It finds Jackson's own deserializer once it is told its property. */
  ListUpdater() {
    this(NullifyingDeserializer.instance, null);
  }

  private ListUpdater(JsonDeserializer<?> usual, @Nullable BeanProperty property) {
    super(usual);
    this.property = property;
  }

  @Override
  public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty owner)
      throws JsonMappingException {
    return new ListUpdater(context.findContextualValueDeserializer(owner.getType(), owner), owner);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
    return new ListUpdater(usual, property);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context, Object target)
      throws IOException {
    GuardedCollection inside = GuardedCollection.of(target);
    if (inside == null) {
      return super.deserialize(parser, context, target);
    }
    JavaType element = Types.elementOf(Objects.requireNonNull(property).getType());
    new ArrayReader(context.constructType(inside.declaredType()), element, context, property)
        .fitting(inside, context)
        .appendTo(inside, parser, context);
    return target;
  }
}
