package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Table;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A whole list, as far as its rules need to know it. */
public interface RuledList {
  /** The object of the declared type, on which the user's rules are called. */
  Object instance();

  /** The elements as they are now, to be read at once and not changed. */
  List<Object> contents();

  /**
   * The elements with their indexes. A wrapped list gives null: its owner can change it without our
   * knowing, so it has no index.
   */
  @Nullable Table indexedTable();

  /** Whether it is the unchanged result of a query, which need not keep the collection's rules. */
  boolean isPartial();

  /** Whether its first elements are still being checked. */
  boolean isBeingMade();

  /**
   * Makes a change, whole or not at all.
   *
   * @param judge runs while the list shows the outcome, and throws to refuse it
   */
  void store(Patch patch, @Nullable Runnable judge);

  /** Runs the steps of a change, and shuts out other changes meanwhile. */
  <T extends @Nullable Object> T changing(Supplier<T> steps);

  /** An instance of the declared type that shows some elements, and cannot be changed. */
  Object readOnlyResult(Table elements);

  /** Runs a rule while the list shows other elements than its own. Only a change may do so. */
  void showing(Table elements, Runnable rule);

  /** Forgets whether the list has been read. Like the next two, it works only during a change. */
  void watchReads();

  /**
   * Notes that a {@link ListReader} has read the list, if anybody has since {@link #watchReads}.
   */
  void creditReadsTo(int reader);

  /** Whether a reader has read the list during this change. */
  boolean wasReadBy(int reader);
}
