package dev.listsmith.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * What Spring binds a form's fields to, in place of a value that cannot take them one by one: a
 * collection of ours, a record, or a container around or inside one of those.
 */
interface Draft {
  /**
   * The outcome of a draft.
   *
   * @param changed whether it differs from the original, even if it is the same object
   */
  record Finished(@Nullable Object value, boolean changed) {}

  @Nullable Object original();

  /** Makes or changes the real value. {@link FormEdit#finish} calls this once. */
  Finished finish();

  /** Equal text and numbers are the same. An equal entity is still another one. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && BeanUtils.isSimpleValueType(a.getClass()) && a.equals(b));
  }
}
