package dev.listsmith.query.table;

import org.jspecify.annotations.Nullable;

/** All that follows one table, and the row numbers that it shares. */
final class Followers {
  final Indexes indexes;
  private final Table table;
  private volatile @Nullable KeptAnswers answers;

  /** Null until a follower is built. */
  private @Nullable RowNumbers rows;

  Followers(Table table) {
    this.table = table;
    this.indexes = new Indexes(table, this);
  }

  synchronized RowNumbers rows() {
    if (rows == null) {
      rows = new RowNumbers(table);
    }
    return rows;
  }

  @Nullable KeptAnswers answers() {
    return answers;
  }

  synchronized KeptAnswers ownAnswers() {
    KeptAnswers known = answers;
    if (known == null) {
      known = new KeptAnswers(table, this);
      answers = known;
    }
    return known;
  }

  /** Readers may do this. One that is building a follower finishes it for its own call alone. */
  void dropAll() {
    answers = null;
    indexes.drop();
  }

  /** The first half of following a change, while the table is still as it was. */
  void leave(Splices change) {
    RowNumbers numbers = rows;
    KeptAnswers tallies = answers;
    if (numbers == null) {
      return;
    }
    boolean anyIndex = indexes.mayFollow(change);
    if (!(tallies != null && tallies.mayFollow(change)) && !anyIndex) {
      rows = null;
      return;
    }
    for (int splice = change.count() - 1; splice >= 0; splice--) {
      int from = change.at(splice);
      for (int at = from + change.leaves(splice) - 1; at >= from; at--) {
        indexes.update(false, numbers.at(at), table.at(at));
        if (tallies != null) {
          tallies.update(false, numbers.at(at), table.at(at));
        }
      }
    }
    numbers.leave(change);
  }

  /** The second half, once the table shows the change. */
  void enter(Splices change) {
    RowNumbers numbers = rows;
    KeptAnswers tallies = answers;
    if (numbers == null) {
      return;
    }
    numbers.enter(change);
    for (int splice = 0; splice < change.count(); splice++) {
      int from = change.atInOutcome(splice);
      for (int at = from, to = from + change.enters(splice); at < to; at++) {
        indexes.update(true, numbers.at(at), table.at(at));
        if (tallies != null) {
          tallies.update(true, numbers.at(at), table.at(at));
        }
      }
    }
  }
}
