package dev.listsmith.guard;

import dev.listsmith.patch.Patch;
import dev.listsmith.patch.Preview;
import dev.listsmith.query.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole list that keeps its own elements. It sees every change, so it may index and cache.
 *
 * <p>A rule of the whole collection must see the list as a change would leave it, and should not
 * have to read every element to do so. So the change is made on trial: it is written to the table,
 * whose indexes and kept totals follow it, and written back out if a rule refuses. Nobody else can
 * be reading meanwhile, and the change is counted only once it stands.
 */
final class OwnedList extends RootList {
  /** A larger change is tried on a copy: the table would drop its indexes rather than follow it. */
  private static final int LARGEST_TRIAL = 1024;

  private Table table;

  /** The change that {@link #table} shows although it has not passed every rule yet. */
  private @Nullable Patch onTrial;

  /** The real table, while {@link #table} is a copy on which a large change is tried. */
  private @Nullable Table setAside;

  OwnedList(Blueprint blueprint, Table table, boolean partial, boolean readOnly) {
    super(blueprint, partial, readOnly);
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

  /** The gate's steps for an append, with nothing allocated. False if it takes the whole gate. */
  boolean tryAppend(@Nullable Object element) {
    if (!isFree() || !blueprint.runner.appendsAlone || !blueprint.listeners.isEmpty()) {
      return false;
    }
    Object admitted;
    beginChange();
    try {
      admitted = blueprint.runner.appends.admit(instance(), element);
    } finally {
      endChange();
    }
    table.append(admitted);
    countChange(/* structural= */ true);
    return true;
  }

  @Override
  public void showOutcomeOf(Patch patch) {
    if (onTrial != null) {
      return;
    }
    if (patch.extent() > LARGEST_TRIAL && !table.isEmpty()) {
      Table copy = Table.owning(Preview.of(table, patch).toArray());
      setAside = table;
      table = copy;
    } else {
      patch.applyTo(table);
    }
    onTrial = patch;
  }

  @Override
  void stopShowingOutcome() {
    Patch tried = onTrial;
    onTrial = null;
    if (setAside != null) {
      table = setAside;
      setAside = null;
    } else if (tried != null) {
      tried.revertIn(table);
    }
  }

  @Override
  void store(Patch patch) {
    if (onTrial == null || setAside != null) {
      stopShowingOutcome();
      patch.applyTo(table);
    }
    onTrial = null;
  }

  @Override
  void forgetWhatIsKept() {
    table.dropWhatIsKept();
  }

  @Override
  boolean mayCache() {
    return onTrial == null;
  }

  @Override
  public boolean isRandomAccess() {
    return true;
  }
}
