package dev.listsmith;

/**
 * A kind of change, for {@link Allows}. A change is known by its effect on the whole list and not
 * by the method's name: {@code add(size(), e)} appends, and {@code subList(0, 1).add(e)} inserts.
 *
 * <pre>
 * &#64;Allows({Operation.APPEND, Operation.REMOVE})
 * interface Jobs extends DelegatingCollection&lt;Job, Jobs&gt; {}
 * </pre>
 */
public enum Operation {
  /** Adding at the end, which includes any addition to an empty list. */
  APPEND,
  /** Adding before the end. */
  INSERT,
  /** Taking elements out, by any method or a {@code deleteBy}. */
  REMOVE,
  /** Putting an element in the place of another, as {@code set} and {@code replaceAll} do. */
  REPLACE,
  /** Sorting, or moving elements inside an edit. */
  REORDER
}
