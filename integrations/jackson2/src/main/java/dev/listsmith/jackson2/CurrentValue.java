package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.DeserializationConfig;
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
 * @param getter what Jackson reads in order to merge
 */
record CurrentValue(@Nullable AnnotatedMember field, @Nullable AnnotatedMember getter) {
  /** For a property that may hold a collection of ours and lose it; null for any other. */
  static @Nullable CurrentValue behind(SettableBeanProperty property) {
    PropertyMetadata.MergeInfo merge = property.getMetadata().getMergeInfo();
    AnnotatedMember field = property.getMember() instanceof AnnotatedField own ? own : null;
    // Merging overwrites too: with null, and with what comes before the bean's creator has run.
    AnnotatedMember getter =
        merge == null || property instanceof SetterlessProperty ? null : merge.getter;
    boolean mayBeLost =
        (field != null || getter != null)
            && (Types.isListOrWider(property.getType()) || Types.isDeclared(property.getType()));
    return mayBeLost ? new CurrentValue(field, getter) : null;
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
    Object held = field.getValue(bean);
    return getter == null || held == null || GuardedCollection.of(held) != null
        ? held
        : getter.getValue(bean);
  }
}
