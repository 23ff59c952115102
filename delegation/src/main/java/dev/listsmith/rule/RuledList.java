package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import dev.listsmith.query.table.Table;
import java.util.List;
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

  /** Shows the contents that the patch would leave, until the change is made or refused. */
  void showOutcomeOf(Patch patch);
}
