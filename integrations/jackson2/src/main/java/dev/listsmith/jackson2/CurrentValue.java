package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.SetterlessProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.listsmith.bridge.GuardedCollection;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a property holds before Jackson overwrites it. A plain setter has neither member: what
 * it does with its argument is up to the bean.
 *
 * @param field the field that Jackson writes to
 * @param getter what Jackson reads in order to merge, or what shows the field as a declared type
 */
record CurrentValue(@Nullable AnnotatedMember field, @Nullable AnnotatedMember getter) {
  /**
   * For a property that may hold a collection of ours and lose it; null for any other.
   *
   * @param shownBy the property's getter, if it has one
   */
  static @Nullable CurrentValue behind(
      SettableBeanProperty property, @Nullable AnnotatedMember shownBy) {
    PropertyMetadata.MergeInfo merge = property.getMetadata().getMergeInfo();
    AnnotatedMember field = property.getMember() instanceof AnnotatedField own ? own : null;
    if (field != null && shownBy != null && mayWrap(shownBy.getType(), property.getType())) {
      return new CurrentValue(field, shownBy);
    }
    // Merging overwrites too: with null, and with what comes before the bean's creator has run.
    AnnotatedMember getter =
        merge == null || property instanceof SetterlessProperty ? null : merge.getter;
    boolean mayBeLost =
        (field != null || getter != null)
            && (Types.isListOrWider(property.getType()) || Types.isDeclared(property.getType()));
    return mayBeLost ? new CurrentValue(field, getter) : null;
  }

  private static boolean mayWrap(JavaType shown, JavaType held) {
    return held.isTypeOrSubTypeOf(Iterable.class)
        && !Types.isDeclared(held)
        && Types.isDeclared(shown)
        && Types.elementOf(shown).isTypeOrSuperTypeOf(Types.elementOf(held).getRawClass());
  }

  void fixAccess(DeserializationConfig config) {
    if (getter != null) {
      getter.fixAccess(config.isEnabled(MapperFeature.OVERRIDE_PUBLIC_ACCESS_MODIFIERS));
    }
  }

  /** The getter is asked too, since it may wrap an ordinary list that the field holds. */
  @Nullable Object of(Object bean) {
    if (field == null) {
      return getter == null ? null : getter.getValue(bean);
    }
    Object wrapper = wrapper(bean);
    return wrapper != null ? wrapper : field.getValue(bean);
  }

  /** Whether the getter puts a collection of ours in front of a field that holds none. */
  boolean isWrapped(Object bean) {
    return wrapper(bean) != null;
  }

  private @Nullable Object wrapper(Object bean) {
    if (field == null || getter == null || GuardedCollection.of(field.getValue(bean)) != null) {
      return null;
    }
    try {
      Object shown = getter.getValue(bean);
      GuardedCollection ours = GuardedCollection.of(shown);
      // A getter that copies the field has the copy checked, and runs the hooks itself.
      return ours != null && ours.isWrapped() ? shown : null;
    } catch (IllegalArgumentException notReady) {
      return null; // the bean is only half read, and wrap or copyOf will check the list later
    }
  }
}
