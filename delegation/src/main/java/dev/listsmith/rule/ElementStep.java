package dev.listsmith.rule;

import org.jspecify.annotations.Nullable;

/**
 * One step of what each entering element goes through. It looks at that element alone; what must be
 * judged against the others is a {@link ListRule}.
 */
public sealed interface ElementStep permits ElementClass, Hook, ElementRule {
  /**
   * Throws to refuse the element, or gives the one that goes on to the next step.
   *
   * @param position where it stood in the caller's input, for the exception
   */
  Object admit(Object instance, @Nullable Object element, int position);

  /** What a report calls this step when it refuses that element. */
  String nameFor(@Nullable Object element);

  /**
   * Whether it also runs on an element that the collection holds already.
   *
   * @param waived whether a {@link Waiver} covers that element
   */
  default boolean rechecks(boolean waived) {
    return true;
  }

  /**
   * The same step, in a form that the JIT can inline where it is a constant. For busy code only.
   */
  default ElementStep direct() {
    return this;
  }
}
