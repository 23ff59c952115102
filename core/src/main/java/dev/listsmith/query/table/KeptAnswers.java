package dev.listsmith.query.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tallies of one table: which are worth having, and their upkeep.
 *
 * <p>Each call that a tally could have answered is charged to its account, in elements read. When
 * the account would have paid for building the tally, it is built. It is dropped again when the
 * table has changed a great deal with nobody asking, and when it cannot follow a change. So no
 * change ever fails on account of a tally: the query just reads the elements again.
 *
 * <p>Any number of readers may ask at once. One of them builds a tally, holding no lock while it
 * runs the user's accessors, and the others scan meanwhile. The table reports a change only while
 * nobody reads.
 */
public final class KeptAnswers {
  /**
   * Tallies are limited, since each takes memory for every element, and names and arguments from
   * outside could ask for any number of them.
   */
  static final int MOST_TALLIES = 16;

  static final int MOST_ACCOUNTS = 256;

  /**
   * A tally is dropped if, since it was last asked for, more elements have changed than the table
   * then had plus this many.
   */
  private static final int SPARE_CHANGES = 1024;

  /** Each build that fails doubles the price of the next attempt, up to so many times. */
  private static final int MOST_DOUBLINGS = 8;

  private static final class Account {
    volatile @Nullable Tally tally;
    long charged;
    long firstChargedAt;
    int failedBuilds;

    // Racing readers write the same values to these two, or so nearly that it makes no difference.
    long lastAskedAt;
    long changesLeft;
  }

  private final List<Object> elements;
  private final Followers followers;
  private final Map<Object, Account> accounts = new ConcurrentHashMap<>();

  /** The accounts whose tallies are built or being built. It is replaced, and never written. */
  private volatile List<Account> active = List.of();

  /** The number of calls charged so far, which serves as the time. */
  private volatile long clock;

  /** Starts with nothing kept about a list, which is to report its changes here. */
  KeptAnswers(List<Object> elements, Followers followers) {
    this.followers = followers;
    this.elements = elements;
  }

  /** The tally with an identity, if it is built and can answer. */
  public @Nullable Tally find(Object identity) {
    Account account = accounts.get(identity);
    Tally tally = account == null ? null : account.tally;
    if (account == null || tally == null || !tally.isComplete()) {
      return null;
    }
    noteAsked(account);
    return tally;
  }

  private void noteAsked(Account account) {
    long changes = (long) elements.size() + SPARE_CHANGES;
    if (account.lastAskedAt != clock || account.changesLeft != changes) {
      account.lastAskedAt = clock; // only when they differ, so that readers share a cache line
      account.changesLeft = changes;
    }
  }

  /** Notes that a call had to read so many elements, for want of a tally. */
  public synchronized void charge(Object identity, int elementsRead) {
    if (accounts.size() >= MOST_ACCOUNTS && !accounts.containsKey(identity)) {
      accounts.values().retainAll(active); // busy queries soon return
    }
    Account account = accounts.computeIfAbsent(identity, unused -> new Account());
    long now = clock + 1;
    clock = now;
    if (account.charged == 0) {
      account.firstChargedAt = now;
    }
    account.charged += elementsRead;
  }

  /**
   * Builds a tally if calls have been charged enough for it.
   *
   * @param price what it must have been charged, in passes over the elements
   * @return null if it is not worth it yet, or cannot be built
   */
  public @Nullable Tally buildIfPaidFor(
      Object identity, int price, Function<RowNumbers, Tally> empty) {
    Account account = accounts.get(identity);
    if (account == null || !activate(account, price)) {
      return null;
    }
    Tally tally = fill(empty);
    finishBuild(account, tally);
    return tally;
  }

  private @Nullable Tally fill(Function<RowNumbers, Tally> empty) {
    try {
      Tally tally = empty.apply(followers.rows());
      return tally.fill() ? tally : null;
    } catch (Throwable cannotBeKept) { // if it is the user's, the scan throws it to whoever asks
      return null;
    }
  }

  private synchronized void finishBuild(Account account, @Nullable Tally tally) {
    if (tally == null) {
      drop(account);
      account.failedBuilds++;
    } else {
      noteAsked(account);
      account.failedBuilds = 0;
      account.tally = tally;
    }
  }

  private synchronized boolean activate(Account account, int price) {
    long due = ((long) price * elements.size()) << Math.min(account.failedBuilds, MOST_DOUBLINGS);
    if (account.charged < due || active.contains(account)) {
      return false;
    }
    account.charged = 0;
    if (active.size() == MOST_TALLIES) {
      // Drop only a tally that was not asked for while this one was being paid for. Otherwise, with
      // more busy queries than tallies, each would keep pushing out another.
      active.stream()
          .filter(other -> other.tally != null && other.lastAskedAt < account.firstChargedAt)
          .min(Comparator.comparingLong(other -> other.lastAskedAt))
          .ifPresent(this::drop);
    }
    if (active.size() == MOST_TALLIES) {
      return false;
    }
    active = Stream.concat(active.stream(), Stream.of(account)).toList();
    return true;
  }

  /** Drops the tallies that a change would make idle. False if none is left. */
  boolean mayFollow(Splices change) {
    for (Account account : active) {
      account.changesLeft -= (long) change.leaving.length + change.entering.length;
      if (account.tally == null || account.changesLeft < 0) {
        drop(account);
      }
    }
    return !active.isEmpty();
  }

  void update(boolean adding, int row, Object element) {
    for (Account account : active) {
      Tally tally = account.tally;
      try {
        if (tally == null || !(adding ? tally.add(row, element) : tally.remove(row, element))) {
          drop(account);
        }
      } catch (Throwable cannotFollow) {
        account.tally = null; // first, since there may be no stack or memory left for more
        drop(account);
      }
    }
  }

  private synchronized void drop(Account account) {
    account.tally = null;
    account.charged = 0;
    active = active.stream().filter(other -> other != account).toList();
  }
}
