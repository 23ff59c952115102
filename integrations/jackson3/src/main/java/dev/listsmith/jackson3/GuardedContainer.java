package dev.listsmith.jackson3;

import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.HeldCollections;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.MergingSettableBeanProperty;
import tools.jackson.databind.deser.impl.SetterlessProperty;
import tools.jackson.databind.introspect.AnnotatedMember;

/**
 * A map or a reference that Jackson merges into, and whose values may be collections of ours.
 *
 * <p>Jackson appends to such a value, which is guarded. But a null or a type id makes it replace
 * the value, and the new one would lack the rules of the old one's factory. So this looks at the
 * container before and after each merge.
 */
final class GuardedContainer extends SettableBeanProperty.Delegating {
  private final AnnotatedMember getter;

  private GuardedContainer(SettableBeanProperty property, AnnotatedMember getter) {
    super(property);
    this.getter = getter;
  }

  /** Gives the property itself where there is nothing to guard. */
  static SettableBeanProperty of(SettableBeanProperty property) {
    if (depthOf(property.getType()) == 0 || property.getManagedReferenceName() != null) {
      return property;
    } else if (property instanceof SetterlessProperty) {
      return new GuardedContainer(property, property.getMember());
    }
    PropertyMetadata.MergeInfo merge = property.getMetadata().getMergeInfo();
    return merge == null ? property : new GuardedContainer(property, merge.getter);
  }

  /** How many containers lie around a type that may be a collection of ours. Else 0. */
  private static int depthOf(JavaType container) {
    int depth = 0;
    JavaType type = container;
    // Where a type contains itself, Jackson gives a stand-in that is no container.
    for (; type.isMapLikeType() || type.isReferenceType(); type = type.getContentType()) {
      depth++;
    }
    return depth > 0 && (Types.isListOrWider(type) || Types.isDeclared(type)) ? depth : 0;
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty property) {
    return new GuardedContainer(property, getter);
  }

  /** Hides that it is merged, or Jackson would do the merging out of this class's sight. */
  @Override
  public PropertyMetadata getMetadata() {
    return super.getMetadata().withMergeInfo(null);
  }

  @Override
  public void fixAccess(DeserializationConfig config) {
    super.fixAccess(config);
    getter.fixAccess(config.isEnabled(MapperFeature.OVERRIDE_PUBLIC_ACCESS_MODIFIERS));
  }

  @Override
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean) {
    deserializeSetAndReturn(parser, context, bean);
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) {
    HeldCollections held = heldBy(bean, context);
    if (held.isEmpty()) {
      return merging(context).deserializeSetAndReturn(parser, context, bean);
    }
    boolean done = false;
    try {
      Object merged = merging(context).deserializeSetAndReturn(parser, context, bean);
      Object container = getter.getValue(merged);
      Object result = swap(merged, container, checked(container, held, merged, context), context);
      done = true;
      return result;
    } finally {
      if (!done) {
        Object container = getter.getValue(bean);
        swap(bean, container, held.putBackInto(container), context);
      }
    }
  }

  /** Jackson does not merge a value that came before its bean's creator ran. */
  @Override
  public void set(DeserializationContext context, Object bean, @Nullable Object value) {
    setAndReturn(context, bean, value);
  }

  @Override
  public Object setAndReturn(DeserializationContext context, Object bean, @Nullable Object value) {
    return delegate.setAndReturn(
        context, bean, checked(value, heldBy(bean, context), bean, context));
  }

  /** The property as Jackson would have set it up. */
  private SettableBeanProperty merging(DeserializationContext context) {
    PropertyMetadata.MergeInfo merge = delegate.getMetadata().getMergeInfo();
    Boolean able = getValueDeserializer().supportsUpdate(context.getConfig());
    boolean merges =
        !(delegate instanceof SetterlessProperty) && (able == null ? !merge.fromDefaults : able);
    return merges ? MergingSettableBeanProperty.construct(delegate, getter) : delegate;
  }

  private HeldCollections heldBy(Object bean, DeserializationContext context) {
    HeldCollections held = GuardedProperty.nulledProperties(context).recallHeld(bean, getName());
    if (held == null) {
      held = new HeldCollections(depthOf(getType()));
    }
    held.note(getter.getValue(bean));
    return held;
  }

  private @Nullable Object checked(
      @Nullable Object container,
      HeldCollections held,
      Object bean,
      DeserializationContext context) {
    Object checked;
    try {
      checked = held.keepRulesIn(container);
    } catch (RuntimeException refusal) {
      throw Refusals.of(refusal, new Batch(), getType(), context);
    }
    if (held.isAnyMissingFrom(checked)) {
      GuardedProperty.nulledProperties(context).remember(bean, getName(), held);
    }
    return checked;
  }

  @SuppressWarnings("ReferenceEquality") // whether the container was changed in place
  private Object swap(
      Object bean, @Nullable Object old, @Nullable Object next, DeserializationContext context) {
    return next == old ? bean : delegate.setAndReturn(context, bean, next);
  }
}
