package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.change.Preview;
import dev.listsmith.change.Report;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.table.Windows;
import dev.listsmith.wrapped.Cursor;
import dev.listsmith.wrapped.WrappedListWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A whole list whose elements are in a list of the caller's. The owner of that list can change it
 * unseen, so nothing about its elements is kept from one call to the next.
 */
final class WrappedList extends RootList {
  final Supplier<List<Object>> supplier;

  /** See {@link Mapping}. */
  final @Nullable Class<?> role;

  private final boolean randomAccess;

  /** What the supplier gave when the present change began: one change goes to one list. */
  private @Nullable List<Object> changing;

  private @Nullable List<Object> preview;

  /** The iterator that should write the present change, if one should. */
  @Nullable Cursor cursor;

  /** By how many elements the changes made through this list have lengthened it. */
  private int growth;

  WrappedList(Blueprint blueprint, Supplier<List<Object>> supplier, boolean randomAccess) {
    super(blueprint, blueprint.newLock(), /* partial= */ false, /* readOnly= */ false);
    this.supplier = supplier;
    this.role = null;
    this.randomAccess = randomAccess;
  }

  /** It shares the model's lock, since it may share the model's elements. */
  WrappedList(GuardedList model, Supplier<List<Object>> supplier, @Nullable Class<?> role) {
    super(model.blueprint, model.lock(), /* partial= */ false, model.isReadOnly());
    this.supplier = supplier;
    this.role = role;
    this.randomAccess = false;
  }

  @Override
  public List<Object> contents() {
    return preview != null ? preview : wrapped();
  }

  List<Object> wrapped() {
    return changing != null
        ? changing
        : Objects.requireNonNull(supplier.get(), "The supplier of a wrapped list gave null.");
  }

  @Override
  int length() {
    return contents().size();
  }

  @Override
  Object elementAt(int index) {
    return contents().get(index);
  }

  @Override
  public Table table() {
    return Table.passing(toArray());
  }

  @Override
  public Iterable<Table> pieces() {
    List<Object> contents = contents();
    return suitsWindows(contents)
        ? Windows.over(contents)
        : List.of(Table.passing(arrayOf(contents)));
  }

  static boolean suitsWindows(List<Object> wrapped) {
    return Windows.suit(wrapped)
        && !(wrapped instanceof Generated inner && inner.listsmith$list().blueprint.threadSafe);
  }

  @Override
  public @Nullable Table indexedTable() {
    return null;
  }

  @Override
  public <T extends @Nullable Object> T changing(Supplier<T> steps) {
    List<Object> wrapped = wrapped();
    return super.changing(
        () -> {
          changing = wrapped;
          try {
            return steps.get();
          } finally {
            changing = null;
            cursor = null;
          }
        });
  }

  @Override
  public void showing(Table elements, Runnable rule) {
    preview = elements;
    try {
      rule.run();
    } finally {
      preview = null;
    }
  }

  @Override
  void write(Patch patch, @Nullable Runnable judge) {
    List<Object> wrapped = wrapped();
    if (judge != null) {
      preview = new Preview(wrapped, patch.splices());
      try {
        judge.run();
      } finally {
        preview = null;
      }
    }
    WrappedListWriter.write(
        wrapped, wrapped instanceof Generated inner ? inner.listsmith$list() : null, patch, cursor);
    growth += patch.growth();
  }

  /** Where an append to an unloaded list went is worked out only if someone wants to know. */
  @Override
  Report reportOf(Patch patch) {
    int before = growth - patch.growth();
    return patch.splices().at(0) == Patch.UNKNOWN_END
        ? new Report(patch, () -> atomically(() -> size() - (growth - before)))
        : super.reportOf(patch);
  }

  @Override
  void forgetWhatIsKept() {}

  @Override
  boolean mayCache() {
    return false;
  }

  @Override
  public boolean isRandomAccess() {
    return randomAccess;
  }
}
