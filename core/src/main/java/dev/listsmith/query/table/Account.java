package dev.listsmith.query.table;

import org.jspecify.annotations.Nullable;

/**
 * What one follower of one table has saved and cost, in {@linkplain Price reads}.
 *
 * <p>While there is no follower, the account gains what calls would have been spared, and loses the
 * upkeep that changes would have cost. The follower is built once that has come to its price. From
 * then on upkeep is a debt, which each use pays off, and it is dropped when it owes half its price.
 * So from one drop to the next it costs one and a half times what was spent on scans before it was
 * built, at most. That leaves room under three times for prices that are only estimates.
 *
 * <p>The monitor of the {@link Budget} guards all that readers write, but for {@link #credit}.
 */
final class Account {
  /** Each build that fails doubles the price of the next attempt, up to so many times. */
  private static final int MOST_DOUBLINGS = 8;

  final Object identity;
  private final Price price;

  volatile @Nullable Follower follower;
  volatile boolean beingBuilt;

  /** Whether a declaration or a rule asks for it. It then need not pay, nor fit in the budget. */
  volatile boolean required;

  /** What its follower took for each row, when it was last built. */
  long bytesOfRow;

  /** When it began to earn its follower, by the budget's clock. */
  long earningSince;

  /** A time since which its follower has not been used; 0 if it is in use. */
  long idleSince;

  private long earned;
  private long changesWhenCharged;
  private long debt;
  private long mostDebt;
  private int failures;
  private volatile long changesWhenFailed = -1;

  /** The size of the table when a build ran out of memory; 0 if none has. */
  private volatile int tooLarge;

  Account(Object identity, Price price) {
    this.identity = identity;
    this.price = price;
  }

  /** What it has earned, less the upkeep of the changes since. */
  long earned(long changes, int size) {
    return Math.max(0, earned - (changes - changesWhenCharged) * price.ofUpkeep(size));
  }

  /** Adds what a call would have been spared, and says how many changes would use it all up. */
  long charge(long reads, long changes, int size) {
    earned = earned(changes, size) + reads;
    changesWhenCharged = changes;
    return earned / price.ofUpkeep(size);
  }

  /** Whether its follower is due. If so, what it has earned is spent. */
  boolean spend(boolean atOnce, long changes, int size) {
    long due = atOnce && failures == 0 ? 0 : price.ofBuild(size) << failures;
    if (beingBuilt || isHopeless(changes, size) || earned(changes, size) < due) {
      return false;
    }
    earned = 0;
    return true;
  }

  /** Whether a build would fail as the last one did. */
  boolean isHopeless(long changes, int size) {
    return changes == changesWhenFailed || (ranOutOfMemory() && size > tooLarge / 2);
  }

  boolean ranOutOfMemory() {
    return tooLarge > 0;
  }

  void noteOutOfMemory(int size) {
    tooLarge = size;
  }

  void noteFailure(long changes) {
    failures = Math.min(failures + 1, MOST_DOUBLINGS);
    changesWhenFailed = changes;
  }

  void forgiveFailures() {
    failures = 0;
    changesWhenFailed = -1;
  }

  void start(Follower built) {
    forgiveFailures();
    tooLarge = 0;
    earned = 0;
    debt = 0;
    idleSince = 0;
    follower = built;
  }

  /** Whether a use would change the account. Readers that need not write can share a cache line. */
  boolean awaitsUse() {
    return (debt | idleSince) != 0;
  }

  /** Notes a use, and what it saved. Racing readers may lose one, which does no harm. */
  void credit(long reads) {
    if (awaitsUse()) {
      debt = Math.max(0, debt - reads);
      idleSince = 0;
    }
  }

  /**
   * Adds the upkeep of some rows. False if to build anew would now be cheaper. A required follower
   * is judged by each change alone.
   */
  boolean affords(long rows, int size) {
    if (debt == 0 || required) {
      debt = 0;
      mostDebt = price.ofBuild(Math.max(size, Indexes.SMALLEST_TABLE)) / (required ? 1 : 2);
    }
    debt += rows * price.ofUpkeep(size);
    return debt <= mostDebt;
  }
}
