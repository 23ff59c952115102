package dev.listsmith.wrapped;

import dev.listsmith.query.table.Splices;
import org.jspecify.annotations.Nullable;

/**
 * A wrapped list's own iterator, which writes a change of one element at the place where it stands.
 */
public interface Cursor {
  /** False if the iterator cannot write, so that the change must go by position. */
  boolean tryWrite(Splices change);

  /** What the list now has in the place that was just set. */
  @Nullable Object lastSet();
}
