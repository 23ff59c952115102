package dev.listsmith.query.table;

import org.jspecify.annotations.Nullable;

/**
 * Tells all that follows one table of each change, by the row numbers that they share.
 *
 * <p>A follower that cannot follow is dropped, so no change ever fails on account of one.
 */
final class Followers {
  final Budget budget;
  final Indexes indexes;
  final Tallies tallies = new Tallies(this);
  private final Table table;

  /** Null unless a follower needs them. */
  private @Nullable RowNumbers rows;

  Followers(Table table) {
    this.table = table;
    this.budget = new Budget(table);
    this.indexes = new Indexes(table, this);
  }

  synchronized RowNumbers rows() {
    if (rows == null) {
      rows = new RowNumbers(table);
    }
    return rows;
  }

  /** A numbering in which each row is its position, for a follower that needs no rows. */
  RowNumbers positions() {
    return new RowNumbers(table);
  }

  /**
   * The first half of following a change, while the table is still as it was.
   *
   * @param takesBack whether it undoes a change that was refused
   */
  void leave(Splices change, boolean takesBack) {
    budget.bill((long) change.leaving.length + change.entering.length, takesBack);
    if (!budget.needsRows()) {
      rows = null;
    }
    RowNumbers numbers = rows;
    tell(change, /* entering= */ false);
    if (numbers != null) {
      numbers.leave(change);
    } else if (budget.isBlank()) {
      table.followers = null; // so that changes take their quickest path again
    }
  }

  /** The second half, once the table shows the change. */
  void enter(Splices change) {
    if (rows != null) {
      rows.enter(change);
    }
    tell(change, /* entering= */ true);
    budget.weigh();
  }

  private void tell(Splices change, boolean entering) {
    if ((entering ? change.entering : change.leaving).length == 0) {
      return;
    }
    for (Account account : budget.active()) {
      Follower follower = account.follower;
      boolean follows;
      try {
        follows = follower != null && (entering ? add(follower, change) : remove(follower, change));
      } catch (Throwable cannotFollow) { // if it is the user's, the scan throws it to whoever asks
        follows = false;
      }
      if (!follows) {
        budget.drop(account);
      }
    }
  }

  private boolean add(Follower follower, Splices change) {
    RowNumbers numbers = follower.needsRows() ? rows : null;
    for (int splice = 0, index = 0; splice < change.count; splice++) {
      for (int at = change.atInOutcome(splice); index < change.firstEntering(splice + 1); at++) {
        if (!follower.add(numbers == null ? at : numbers.at(at), change.entering[index++])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Goes backwards, so that the rows that stay in a block have less far to move. */
  private boolean remove(Follower follower, Splices change) {
    RowNumbers numbers = follower.needsRows() ? rows : null;
    for (int splice = change.count - 1, index = change.leaving.length; splice >= 0; splice--) {
      for (int at = change.at(splice) + change.leaves(splice) - 1; at >= change.at(splice); at--) {
        if (!follower.remove(numbers == null ? at : numbers.at(at), change.leaving[--index])) {
          return false;
        }
      }
    }
    return true;
  }
}
