package dev.listsmith.guard;

import dev.listsmith.lock.ListLock;
import dev.listsmith.patch.Patch;
import dev.listsmith.patch.Preview;
import dev.listsmith.patch.TableWriter;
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

  private boolean onTrial;

  /** The patch that is on trial in the real table. */
  private @Nullable Patch tried;

  /** The real table, while {@link #table} is a copy on which a large change is tried. */
  private @Nullable Table setAside;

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

  /** Notes whether the table shows a change that has not passed every rule yet. */
  void setOnTrial(boolean tried) {
    onTrial = tried;
  }

  @Override
  public void showOutcomeOf(Patch patch) {
    if (onTrial) {
      return;
    }
    if (patch.extent() > LARGEST_TRIAL && !table.isEmpty()) {
      Table copy = Table.owning(Preview.of(table, patch).toArray());
      setAside = table;
      table = copy;
    } else {
      TableWriter.write(table, patch);
      tried = patch;
    }
    onTrial = true;
  }

  @Override
  void stopShowingOutcome() {
    Patch refused = tried;
    tried = null;
    onTrial = false;
    if (setAside != null) {
      table = setAside;
      setAside = null;
    } else if (refused != null) {
      TableWriter.takeBack(table, refused);
    }
  }

  @Override
  void store(Patch patch) {
    boolean written = tried != null;
    tried = null;
    stopShowingOutcome();
    if (!written) {
      TableWriter.write(table, patch);
    }
  }

  @Override
  void forgetWhatIsKept() {
    table.dropWhatIsKept();
  }

  @Override
  boolean mayCache() {
    return !onTrial;
  }

  @Override
  public boolean isRandomAccess() {
    return true;
  }
}
