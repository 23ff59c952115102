package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain Account accounts} of one table. It builds the followers that have earned it, as
 * far as memory allows.
 *
 * <p>Any number of readers may ask at once. One of them builds a follower, and the others scan
 * meanwhile. The monitor guards only the accounts: a build runs the user's accessors, which may
 * block, and a virtual thread that blocks inside a monitor is pinned. The table changes only while
 * nobody reads.
 */
final class Budget {
  /** What followers that nobody asked for may take for each row, with the row numbers. */
  private static final int BYTES_FOR_A_ROW = 256;

  /** Row numbers have about as much room as the table's array. */
  private static final int BYTES_TO_NUMBER_A_SLOT = 18;

  /** They may take this besides, which lets a small table have several. */
  private static final int SPARE_BYTES = 64 * 1024;

  /** Names and arguments from outside could ask for any number, and look-ups pass over them all. */
  private static final int MOST_UNASKED = 32;

  private static final int MOST_ACCOUNTS = 256;

  /** To open the accounts again costs about as much as to follow so many changes for nothing. */
  private static final int IDLE_CHANGES = 32;

  private static final Account[] NONE = {};
  private static final Index[] NO_INDEXES = {};

  private final Table table;
  private final Map<Object, Account> accounts = new ConcurrentHashMap<>(2);

  /** The accounts whose followers are built. It is replaced, and never written. */
  private volatile Account[] active = NONE;

  /** The indexes among their followers, so that a look-up need not go by way of the accounts. */
  private volatile Index[] indexes = NO_INDEXES;

  /** How many rows have come or gone. */
  private long changes;

  /** The count of changes from which no account has anything worth remembering. */
  private long blankAt = IDLE_CHANGES;

  private long nextWeighingAt;

  /** Counts the accounts that have begun to earn. */
  private long clock;

  Budget(Table table) {
    this.table = table;
  }

  Account[] active() {
    return active;
  }

  Index[] indexes() {
    return indexes;
  }

  /** The index, if it is built. */
  @SuppressWarnings("ReferenceEquality") // the ids are interned
  @Nullable Index index(IndexSpec spec) {
    for (Index index : indexes) {
      if (index.account.identity == spec.id) {
        return index;
      }
    }
    return null;
  }

  private static Index[] indexesOf(Stream<Account> built) {
    return built
        .map(account -> account.follower)
        .filter(Index.class::isInstance)
        .toArray(Index[]::new);
  }

  boolean needsRows() {
    for (Account account : active) {
      Follower follower = account.follower;
      if (follower != null && follower.needsRows()) {
        return true;
      }
    }
    return false;
  }

  @Nullable Account find(Object identity) {
    return accounts.get(identity);
  }

  synchronized Account open(Object identity, Price price) {
    Account account = accounts.get(identity);
    if (account == null) {
      if (accounts.size() >= MOST_ACCOUNTS) { // those of busy queries soon return
        accounts.values().removeIf(Budget::mayForget);
      }
      account = new Account(identity, price);
      accounts.put(identity, account);
    }
    return account;
  }

  private static boolean mayForget(Account account) {
    return account.follower == null
        && !account.beingBuilt
        && !account.required
        && !account.ranOutOfMemory();
  }

  /** Notes that a follower would have spared a call so many reads. */
  synchronized void charge(Object identity, Price price, long reads) {
    Account account = open(identity, price);
    if (account.earned(changes, table.size()) == 0) {
      account.earningSince = ++clock;
      for (Account other : active) {
        other.idleSince = other.idleSince == 0 ? clock : other.idleSince;
      }
    }
    rememberFor(account.charge(reads, changes, table.size()));
  }

  private void rememberFor(long moreChanges) {
    blankAt = Math.max(blankAt, changes + moreChanges + IDLE_CHANGES);
  }

  boolean isHopeless(Object identity) {
    Account account = accounts.get(identity);
    return account != null && account.isHopeless(changes, table.size());
  }

  /**
   * The follower of an account, built now if it is due.
   *
   * @param atOnce whether it need not be earned, unless it has failed before
   * @param build gives null if these elements cannot have it
   */
  @Nullable Follower followerOf(
      Account account, boolean atOnce, Supplier<@Nullable Follower> build) {
    long changesBefore;
    synchronized (this) {
      if (account.follower != null
          || !account.spend(atOnce, changes, table.size())
          || !makeRoomFor(account)) {
        return account.follower;
      }
      changesBefore = changes;
      account.beingBuilt = true;
    }
    try {
      keep(account, build.get(), changesBefore);
    } catch (OutOfMemoryError doesNotFit) {
      noteOutOfMemory(account);
    } catch (Throwable cannotBeKept) { // if it is the user's, the scan throws it to whoever asks
      keep(account, null, changesBefore);
    } finally {
      account.beingBuilt = false;
    }
    return account.follower;
  }

  private synchronized void noteOutOfMemory(Account account) {
    account.noteOutOfMemory(table.size());
    blankAt = Long.MAX_VALUE;
  }

  /** Notes how a build came out, unless all was dropped meanwhile. */
  private synchronized void keep(Account account, @Nullable Follower built, long changesBefore) {
    if (changes != changesBefore) {
      return;
    } else if (built == null) {
      account.noteFailure(changes);
      rememberFor(table.size());
      return;
    }
    account.bytesOfRow = built.bytes() / Math.max(1, table.size()) + 1;
    if (makeRoomFor(account)) {
      // This goes first, since a follower that answers must be told of every change.
      active = Stream.concat(allBut(account), Stream.of(account)).toArray(Account[]::new);
      account.start(built);
      indexes = indexesOf(Arrays.stream(active));
    }
  }

  /**
   * Only a follower that was not used while this one was being earned gives way. Otherwise, with
   * more busy queries than there is room for, each would keep pushing out another.
   */
  private boolean makeRoomFor(Account account) {
    if (account.required) {
      return true;
    }
    List<Account> staying = unasked();
    List<Account> leaving = new ArrayList<>();
    while (!fit(staying, account.bytesOfRow * table.size()) || staying.size() >= MOST_UNASKED) {
      Account idlest =
          staying.stream()
              .filter(other -> other.idleSince != 0 && other.idleSince <= account.earningSince)
              .min(Comparator.comparingLong(other -> other.idleSince))
              .orElse(null);
      if (idlest == null) {
        return false;
      }
      staying.remove(idlest);
      leaving.add(idlest);
    }
    leaving.forEach(this::drop);
    return true;
  }

  private List<Account> unasked() {
    List<Account> unasked = new ArrayList<>();
    for (Account account : active) {
      if (!account.required) {
        unasked.add(account);
      }
    }
    return unasked;
  }

  private boolean fit(List<Account> unasked, long moreBytes) {
    long bytes = moreBytes + (long) BYTES_TO_NUMBER_A_SLOT * table.elements.length;
    for (Account account : unasked) {
      Follower follower = account.follower;
      bytes += follower == null ? 0 : follower.bytes();
    }
    return bytes <= (long) BYTES_FOR_A_ROW * table.size() + SPARE_BYTES;
  }

  /**
   * Bills each follower for a change of so many rows, and drops those that are no longer worth it.
   *
   * @param takesBack whether it undoes a refused change, which is no time to give up on any
   */
  void bill(long rows, boolean takesBack) {
    changes += rows;
    for (Account account : active) {
      if (!account.affords(rows, table.size()) && !takesBack) {
        drop(account);
      }
    }
  }

  /** Now and then drops the latest followers, if changes have made them outgrow the table. */
  void weigh() {
    if (changes >= nextWeighingAt && active.length > 0) {
      nextWeighingAt = changes + table.size() / 16 + IDLE_CHANGES;
      List<Account> unasked = unasked();
      while (!fit(unasked, 0)) {
        drop(unasked.remove(unasked.size() - 1));
      }
    }
  }

  /** Whether nothing is built, and nothing would be lost by closing the accounts. */
  boolean isBlank() {
    return active.length == 0 && changes > blankAt;
  }

  synchronized void drop(Account account) {
    indexes = indexesOf(allBut(account));
    account.follower = null;
    active = allBut(account).toArray(Account[]::new);
  }

  private Stream<Account> allBut(Account account) {
    return Arrays.stream(active).filter(other -> other != account);
  }

  /** Readers may do this. It counts as a change, so that no build that is under way is kept. */
  synchronized void dropAll() {
    changes++;
    indexes = NO_INDEXES;
    for (Account account : accounts.values()) {
      account.follower = null;
      account.forgiveFailures();
    }
    active = NONE;
  }
}
