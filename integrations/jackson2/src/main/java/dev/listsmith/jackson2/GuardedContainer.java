package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.MergingSettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.SetterlessProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.listsmith.bridge.Batch;
import dev.listsmith.bridge.HeldCollections;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A map or a reference that Jackson merges into, and whose values may be collections of ours.
 *
 * <p>Jackson appends to such a value, which is guarded. But a null or a type id makes it replace
 * the value, and the new one would lack the rules of the old one's factory. So this looks at the
 * container before and after each merge.
 */
@SuppressWarnings("serial") // it lives in a mapper's caches, which are not serialized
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
  public SettableBeanProperty withValueDeserializer(JsonDeserializer<?> deserializer) {
    return super.withValueDeserializer(NullWatcher.on(deserializer));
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
  public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean)
      throws IOException {
    deserializeSetAndReturn(parser, context, bean);
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser parser, DeserializationContext context, Object bean) throws IOException {
    HeldCollections held = heldBy(bean, context);
    if (held.isEmpty()) {
      return merging(context).deserializeSetAndReturn(parser, context, bean);
    }
    boolean done = false;
    try {
      Object merged = merging(context).deserializeSetAndReturn(parser, context, bean);
      Object container = getter.getValue(merged);
      Object result = swap(merged, container, checked(container, held, merged, context));
      done = true;
      return result;
    } finally {
      if (!done) {
        Object container = getter.getValue(bean);
        swap(bean, container, held.putBackInto(container));
      }
    }
  }

  /** Jackson does not merge a value that came before its bean's creator ran. */
  @Override
  public void set(Object bean, @Nullable Object value) throws IOException {
    setAndReturn(bean, value);
  }

  @Override
  public Object setAndReturn(Object bean, @Nullable Object value) throws IOException {
    DeserializationContext context = NullWatcher.context();
    return delegate.setAndReturn(bean, checked(value, heldBy(bean, context), bean, context));
  }

  /** The property as Jackson would have set it up. */
  private SettableBeanProperty merging(DeserializationContext context) {
    PropertyMetadata.MergeInfo merge = delegate.getMetadata().getMergeInfo();
    Boolean able = getValueDeserializer().supportsUpdate(context.getConfig());
    boolean merges =
        !(delegate instanceof SetterlessProperty) && (able == null ? !merge.fromDefaults : able);
    return merges ? MergingSettableBeanProperty.construct(delegate, getter) : delegate;
  }

  private HeldCollections heldBy(Object bean, @Nullable DeserializationContext context) {
    HeldCollections held =
        context == null
            ? null
            : GuardedProperty.nulledProperties(context).recallHeld(bean, getName());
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
      @Nullable DeserializationContext context)
      throws IOException {
    Object checked;
    try {
      checked = held.keepRulesIn(container);
    } catch (RuntimeException refusal) {
      throw context == null
          ? Refusals.wrap(refusal, new Batch(), getType(), null)
          : Refusals.of(refusal, new Batch(), getType(), context);
    }
    if (context != null && held.isAnyMissingFrom(checked)) {
      GuardedProperty.nulledProperties(context).remember(bean, getName(), held);
    }
    return checked;
  }

  @SuppressWarnings("ReferenceEquality") // whether the container was changed in place
  private Object swap(Object bean, @Nullable Object old, @Nullable Object next) throws IOException {
    return next == old ? bean : delegate.setAndReturn(bean, next);
  }
}
