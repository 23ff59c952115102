package dev.listsmith.list;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole list that keeps its own elements. It sees every change, so it may index and cache.
 *
 * <p>A rule must see the list as a change would leave it, and should not have to read every element
 * to do so. So the change is made on trial: it is written to the table, whose indexes and kept
 * totals follow it, and taken back if a rule refuses. Nobody else can be reading meanwhile, and the
 * change is counted only once it stands.
 */
final class OwnedList extends RootList {
  private Table table;

  OwnedList(
      Blueprint blueprint,
      @Nullable ListLock lock,
      Table table,
      boolean partial,
      boolean readOnly) {
    super(blueprint, lock, partial, readOnly);
    this.table = table;
  }

  @Override
  int length() {
    return table.size();
  }

  @Override
  Object elementAt(int index) {
    return table.get(index);
  }

  @Override
  public List<Object> contents() {
    return table;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public Iterable<Table> pieces() {
    return List.of(table());
  }

  @Override
  public @Nullable Table indexedTable() {
    return table;
  }

  /** The way to change one element, if the list {@linkplain #isFree is free}. */
  SingleChanges shortGate() {
    return blueprint.singleChanges.shortGate();
  }

  /** Always the same one, since an ORM tells lists apart by identity. */
  synchronized Unguarded unguarded() {
    Extras kept = extras();
    if (kept.unguarded == null) {
      kept.unguarded = new Unguarded(this);
    }
    return kept.unguarded;
  }

  /** Takes its first elements. No rule judges the outcome, so that needs no patch. */
  void fill(Object[] first) {
    obstacles |= CHANGING;
    try {
      blueprint.runner.checksFor(first.length).admitAll(instance(), first);
      if (obstacles < 2 * UNREAD) {
        table.fill(first);
        structuralChanges++;
      } else {
        store(Patch.insertion(0, first, Cause.MANY));
      }
    } finally {
      obstacles &= ~OF_ONE_CHANGE;
    }
  }

  /** Lets go of all elements. Nobody judges or hears of it, so that needs no patch, and no copy. */
  void empty() {
    if (!table.isEmpty()) {
      table.letGo();
      structuralChanges++;
    }
  }

  @Override
  public void showing(Table elements, Runnable rule) {
    Table own = table;
    table = elements;
    obstacles |= SHOWING;
    try {
      rule.run();
    } finally {
      table = own;
      obstacles &= ~SHOWING;
    }
  }

  @Override
  void write(Patch patch, @Nullable Runnable judge) {
    table.change(patch.splices(), judge);
  }

  @Override
  void forgetWhatIsKept() {
    table.dropWhatIsKept();
  }

  @Override
  boolean mayCache() {
    return !table.isOnTrial() && (obstacles & SHOWING) == 0;
  }

  @Override
  public boolean isRandomAccess() {
    return true;
  }
}
