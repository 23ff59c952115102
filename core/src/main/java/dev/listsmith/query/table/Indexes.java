package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds and builds the indexes among a table's followers. A declared index is built when it is
 * first wanted, and a rule's when a change is first checked against it. Any other must be
 * {@linkplain Account earned}.
 */
public final class Indexes {
  /** A scan of fewer elements is about as fast as a look-up, and takes no memory. */
  public static final int SMALLEST_TABLE = 32;

  private final Table table;
  private final Followers followers;
  private final Budget budget;
  private volatile List<IndexSpec> ofRules = List.of();

  Indexes(Table table, Followers followers) {
    this.table = table;
    this.followers = followers;
    this.budget = followers.budget;
  }

  /** Notes that an index belongs to a rule, so that queries prefer it. It is not built yet. */
  public void noteUniqueKey(IndexSpec spec) {
    if (!isOfRule(spec)) {
      synchronized (budget) {
        Account account = budget.open(spec.id, spec.price());
        account.required = true;
        account.forgiveFailures(); // a rule has one more kind of index to fall back on
        List<IndexSpec> more = new ArrayList<>(ofRules);
        more.add(spec);
        ofRules = List.copyOf(more);
      }
    }
  }

  private boolean isOfRule(IndexSpec spec) {
    List<IndexSpec> known = ofRules;
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).isSameAs(spec)) {
        return true;
      }
    }
    return false;
  }

  /** The indexes that rules use. Some may be sorted, and rows may share the keys of the others. */
  public List<IndexSpec> ofRules() {
    return ofRules;
  }

  /** The index that a rule needs, built now if need be; null if these elements cannot have it. */
  public @Nullable Index ofRule(IndexSpec spec) {
    noteUniqueKey(spec);
    Index index = built(spec);
    if (index == null) {
      index = buildIfDue(spec, /* atOnce= */ true);
    }
    if (index == null) {
      charge(spec, table.size()); // for the pass that the rule makes instead
    }
    return index;
  }

  /** Whether each of some indexes could not be built, and is not yet to be tried again. */
  public boolean haveAllFailed(IndexSpec[] specs) {
    for (IndexSpec spec : specs) {
      if (built(spec) != null || !budget.isHopeless(spec.id)) {
        return false;
      }
    }
    return true;
  }

  /** Notes that an index would have spared a call so many {@linkplain Price reads}. */
  public void charge(IndexSpec spec, long reads) {
    budget.charge(spec.id, spec.price(), reads);
  }

  /** The hash indexes that are built. */
  List<Index> hashed() {
    List<Index> hashed = new ArrayList<>();
    for (Index index : budget.indexes()) {
      if (!index.spec.isSorted()) {
        hashed.add(index);
      }
    }
    return hashed;
  }

  @Nullable Index built(IndexSpec spec) {
    return budget.index(spec);
  }

  @Nullable Index buildIfDue(IndexSpec spec, boolean atOnce) {
    Account account = atOnce ? budget.open(spec.id, spec.price()) : budget.find(spec.id);
    if (account == null) {
      return null;
    } else if (atOnce) {
      account.required = true;
    }
    return (Index) budget.followerOf(account, atOnce, () -> build(spec, account));
  }

  /** Falls back on another kind if a hash table refuses the keys. */
  private @Nullable Index build(IndexSpec spec, Account account) {
    RowNumbers rows = followers.rows();
    if (spec.isSorted()) {
      return filled(new SortedIndex(spec, rows, account));
    }
    HashIndex hashed = new HashIndex(spec, rows, account);
    if (hashed.fill()) {
      hashed.trim();
      return hashed;
    } else if (!hashed.hasRefusedAKey()) {
      return null;
    }
    IndexSpec sorted = spec.sortedInstead();
    if (sorted != null) {
      return filled(new SortedIndex(sorted, rows, account));
    }
    return isOfRule(spec) ? filled(new CollisionIndex(spec, rows, account)) : null;
  }

  private static @Nullable Index filled(Index index) {
    return index.fill() ? index : null;
  }
}
