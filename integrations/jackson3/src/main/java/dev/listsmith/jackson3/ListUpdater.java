package dev.listsmith.jackson3;

import dev.listsmith.bridge.GuardedCollection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.deser.std.NullifyingDeserializer;

/**
 * For a merged or getter-only property that is typed as a mere {@code List}. Jackson adds to it one
 * element at a time, which would leave a collection of ours half loaded.
 */
final class ListUpdater extends DelegatingDeserializer {
  private final @Nullable BeanProperty property;

  /** It finds Jackson's own deserializer once it is told its property. */
  ListUpdater() {
    this(NullifyingDeserializer.instance, null);
  }

  private ListUpdater(ValueDeserializer<?> usual, @Nullable BeanProperty property) {
    super(usual);
    this.property = property;
  }

  @Override
  public ValueDeserializer<?> createContextual(DeserializationContext context, BeanProperty owner) {
    return new ListUpdater(context.findContextualValueDeserializer(owner.getType(), owner), owner);
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> usual) {
    return new ListUpdater(usual, property);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context, Object target) {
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
