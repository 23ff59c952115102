package dev.listsmith.guard;

import dev.listsmith.patch.Patch;
import dev.listsmith.patch.Preview;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.RememberedKeys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole list that keeps its own elements. It sees every change, so it may index and cache. */
final class OwnedList extends RootList {
  private final Table table;
  private @Nullable List<Object> preview;
  private @Nullable RememberedKeys rememberedKeys;

  OwnedList(Blueprint blueprint, Table table, boolean partial, boolean readOnly) {
    super(blueprint, partial, readOnly);
    this.table = table;
  }

  @Override
  int length() {
    return preview == null ? table.size() : preview.size();
  }

  @Override
  Object elementAt(int index) {
    return preview == null ? table.get(index) : preview.get(index);
  }

  @Override
  public List<Object> contents() {
    return preview == null ? table : preview;
  }

  @Override
  public Table table() {
    return preview == null ? table : Table.passing(toArray());
  }

  @Override
  public Iterable<Table> pieces() {
    return List.of(table());
  }

  @Override
  public @Nullable Table indexedTable() {
    return preview == null ? table : null;
  }

  /** The gate's steps for an append, with nothing allocated. False if it takes the whole gate. */
  boolean tryAppend(@Nullable Object element) {
    if (!isFree() || !blueprint.appendsAlone) {
      return false;
    }
    Object admitted;
    beginChange();
    try {
      admitted = blueprint.appends.admit(instance(), element);
    } finally {
      endChange();
    }
    table.append(admitted);
    countChange(/* structural= */ true);
    return true;
  }

  @Override
  public void showOutcomeOf(Patch patch) {
    if (preview == null) {
      preview = Preview.of(table, patch);
    }
  }

  @Override
  void stopShowingOutcome() {
    preview = null;
  }

  @Override
  void store(Patch patch) {
    patch.applyTo(table);
    if (rememberedKeys != null) {
      rememberedKeys.follow(patch);
    }
  }

  @Override
  public RememberedKeys rememberedKeys() {
    if (rememberedKeys == null) {
      rememberedKeys = new RememberedKeys();
    }
    return rememberedKeys;
  }

  @Override
  void forgetWhatIsKept() {
    rememberedKeys = null;
    table.dropIndexes();
  }

  @Override
  boolean mayCache() {
    return preview == null;
  }

  @Override
  public boolean isRandomAccess() {
    return true;
  }
}
