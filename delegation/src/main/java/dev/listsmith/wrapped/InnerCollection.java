package dev.listsmith.wrapped;

import java.util.List;
import java.util.function.Consumer;

/**
 * A wrapped list that is itself a Listsmith collection. It has rules of its own, which the single
 * steps of a change might break, so it is handed the change whole.
 */
public interface InnerCollection {
  /** Makes the changes as one edit. False if its type hides {@code edit}. */
  boolean tryEdit(Consumer<List<Object>> changes);
}
