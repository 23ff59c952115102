package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The indexes of one table: when each is built, and their upkeep.
 *
 * <p>Each index that a query has wanted gets an entry, which counts the scans that were made for
 * lack of it. Once those have cost about as much as building it would, it is built. A declared
 * index is built when it is first wanted, and a unique key's when an addition is first checked
 * against it.
 *
 * <p>The table reports each change just before it makes it. An index that cannot follow a change is
 * dropped, and built again when it is next wanted, so that no change ever fails on account of an
 * index. One that cannot be built is not tried again until much of the table has changed.
 *
 * <p>Any number of readers may ask at once. One of them builds an index, and the others scan
 * meanwhile. The monitor guards only the entries and their counts: a build runs the user's
 * accessors, which may block, and a virtual thread that blocks inside a monitor is pinned.
 */
public final class Indexes {
  /** A scan of fewer elements is about as fast as a look-up. */
  public static final int SMALLEST_TABLE = 32;

  /** A unique key is looked up for every addition, so its index pays sooner. */
  public static final int SMALLEST_TABLE_FOR_A_KEY = 16;

  /** Each is about what building the index costs, counted in scans. */
  private static final int USES_FOR_HASHED = 8;

  private static final int USES_FOR_SORTED = 16;

  /** Text can name any number of paths and combinations; it must not fill the heap with indexes. */
  private static final int MOST_AUTOMATIC = 32;

  private static final int MOST_AUTOMATIC_COMPOSITES = 8;

  /** For a change of more elements, a new build is cheaper than updates. */
  private static final int MOST_UPDATES = 2048;

  private static final class Entry {
    final IndexSpec spec;
    int uses;
    volatile boolean beingBuilt;
    volatile boolean ofUniqueKey;

    /**
     * After a build has failed, the count of {@link #changes} from which one may be tried again.
     */
    volatile long retryAt;

    volatile @Nullable Index index;

    Entry(IndexSpec spec) {
      this.spec = spec;
    }
  }

  private final Table table;
  private volatile Entry[] entries = {};
  private volatile List<IndexSpec> uniqueKeys = List.of();

  private final Followers followers;

  /** How often all the indexes were dropped. */
  private int drops;

  /** How many elements have come or gone since an index was first built. */
  private long changes;

  Indexes(Table table, Followers followers) {
    this.followers = followers;
    this.table = table;
  }

  /**
   * Notes that an index belongs to a unique key, so that queries prefer it. It is not built yet.
   */
  public void noteUniqueKey(IndexSpec spec) {
    Entry known = entryOf(spec);
    if (known == null || !known.ofUniqueKey) {
      synchronized (this) {
        Entry entry = known != null ? known : newEntry(spec);
        entry.ofUniqueKey = true;
        entry.retryAt = 0; // a unique key has one more kind of index to fall back on
        List<IndexSpec> more = new ArrayList<>(uniqueKeys);
        if (!spec.isSorted()) {
          more.add(spec);
        }
        uniqueKeys = List.copyOf(more);
      }
    }
  }

  public List<IndexSpec> uniqueKeys() {
    return uniqueKeys;
  }

  /** The index that a rule needs, built now if need be; null if these elements cannot have it. */
  public @Nullable Index ofRule(IndexSpec spec) {
    noteUniqueKey(spec);
    Index index = built(spec);
    return index != null ? index : want(spec, /* eager= */ true);
  }

  /** Whether each of some indexes could not be built, and is not yet to be tried again. */
  public boolean haveAllFailed(IndexSpec[] specs) {
    for (IndexSpec spec : specs) {
      Entry entry = entryOf(spec);
      if (entry == null || changes >= entry.retryAt) {
        return false;
      }
    }
    return true;
  }

  /** The hash indexes that are built. */
  List<Index> hashed() {
    List<Index> hashed = new ArrayList<>();
    for (Entry entry : entries) {
      Index index = entry.index;
      if (index != null && !entry.spec.isSorted()) {
        hashed.add(index);
      }
    }
    return hashed;
  }

  @Nullable Index built(IndexSpec spec) {
    Entry entry = entryOf(spec);
    return entry == null ? null : entry.index;
  }

  private @Nullable Entry entryOf(IndexSpec spec) {
    for (Entry entry : entries) {
      if (entry.spec.isSameAs(spec)) {
        return entry;
      }
    }
    return null;
  }

  /** The index if it is now worth building. If it is not, this counts as a scan for lack of it. */
  @Nullable Index want(IndexSpec spec, boolean eager) {
    Entry known = entryOf(spec);
    if (known != null && changes < known.retryAt) {
      return null;
    }
    Index index = peek(spec, eager);
    synchronized (this) {
      Entry entry = entryOf(spec);
      if (entry == null && makeRoomFor(spec)) {
        entry = newEntry(spec);
      }
      if (index == null && entry != null) {
        entry.uses++;
      }
      return index;
    }
  }

  /** What {@link #want} would give, without counting. */
  @Nullable Index peek(IndexSpec spec, boolean eager) {
    Entry entry;
    int dropsBefore;
    synchronized (this) {
      entry = entryOf(spec);
      if (entry == null) {
        if (!eager) {
          return null;
        }
        entry = newEntry(spec);
      }
      boolean earned = eager || entry.uses >= (spec.isSorted() ? USES_FOR_SORTED : USES_FOR_HASHED);
      if (entry.index != null || !earned || changes < entry.retryAt || entry.beingBuilt) {
        return entry.index;
      }
      dropsBefore = drops;
      entry.beingBuilt = true;
    }
    try {
      Index index = new IndexBuilder(table, followers.rows()).build(entry.spec, entry.ofUniqueKey);
      keep(entry, index, dropsBefore);
      return index;
    } finally {
      entry.beingBuilt = false;
    }
  }

  /** Notes how a build came out, unless all was dropped meanwhile. */
  private synchronized void keep(Entry entry, @Nullable Index index, int dropsBefore) {
    if (drops != dropsBefore) {
      return;
    }
    entry.index = index;
    if (index == null) {
      entry.retryAt = changes + table.size() / 2 + 1;
      entry.uses = 0;
    }
  }

  private Entry newEntry(IndexSpec spec) {
    Entry[] more = Arrays.copyOf(entries, entries.length + 1);
    more[entries.length] = new Entry(spec);
    entries = more;
    return more[more.length - 1];
  }

  /** At the limit, the least wanted entry without an index makes way. False if there is none. */
  private boolean makeRoomFor(IndexSpec spec) {
    int rivals = 0;
    Entry weakest = null;
    for (Entry entry : entries) {
      if (!entry.ofUniqueKey
          && !entry.spec.isDeclared()
          && entry.spec.isComposite() == spec.isComposite()) {
        rivals++;
        if (entry.index == null && (weakest == null || entry.uses < weakest.uses)) {
          weakest = entry;
        }
      }
    }
    if (spec.isDeclared()
        || rivals < (spec.isComposite() ? MOST_AUTOMATIC_COMPOSITES : MOST_AUTOMATIC)) {
      return true;
    }
    List<Entry> others = new ArrayList<>(List.of(entries));
    boolean madeWay = others.remove(weakest);
    entries = others.toArray(new Entry[0]);
    return madeWay;
  }

  /**
   * Drops every index. It is safe while other threads read: an index that is being built meanwhile
   * serves only the call that builds it.
   */
  synchronized void drop() {
    for (Entry entry : entries) {
      entry.index = null;
      entry.retryAt = 0;
    }
    drops++;
  }

  /** Drops the indexes if a new build is cheaper than following a change. False if none is left. */
  boolean mayFollow(Splices change) {
    if (change.at(0) < table.size()
        && change.leaving.length + change.entering.length > MOST_UPDATES) {
      drop();
    }
    for (Entry entry : entries) {
      if (entry.index != null || changes < entry.retryAt) {
        return true;
      }
    }
    return false;
  }

  void update(boolean adding, int row, Object element) {
    changes++;
    for (Entry entry : entries) {
      Index index = entry.index;
      try {
        if (index != null && !(adding ? index.add(row, element) : index.remove(row, element))) {
          entry.index = null;
        }
      } catch (Throwable cannotFollow) { // if it is the user's, the scan throws it to whoever asks
        entry.index = null;
      }
    }
  }
}
