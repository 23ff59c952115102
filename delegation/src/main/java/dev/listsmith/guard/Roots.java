package dev.listsmith.guard;

import dev.listsmith.query.table.Table;
import java.util.List;
import java.util.function.Supplier;

/**
 * The ways in which a whole collection comes to be. Each gives the instance of the declared type.
 */
public final class Roots {
  private Roots() {}

  /**
   * A new collection that owns a copy of the elements. The first load is no change: all effects are
   * allowed, and no one is told.
   */
  public static Object owning(Blueprint blueprint, Iterable<?> elements) {
    RootList root =
        new RootList(blueprint, Table.lasting(), /* partial= */ false, /* readOnly= */ false);
    Object host = root.attach();
    if (load(root, elements).isEmpty()) {
      Gate.checkContents(
          root, " It is empty: make it with its first elements, or let the rule accept none.");
    }
    root.startAnnouncing();
    return host;
  }

  /** A new collection over a list of the caller's, which is not read yet. */
  public static Object wrapping(
      Blueprint blueprint, Supplier<List<Object>> backing, boolean randomAccess) {
    RootList root = new RootList(blueprint, backing, randomAccess);
    root.startAnnouncing();
    return root.attach();
  }

  /**
   * A collection that was read from a stream, and must be revalidated before it is handed out.
   *
   * @param waiver asked for only if the type has a rule that one could cover
   */
  public static Object restoring(
      Blueprint blueprint,
      Object[] elements,
      Supplier<Waiver> waiver,
      boolean partial,
      boolean readOnly) {
    Blueprint own = blueprint.rules.includeOverlooked() ? blueprint.with(waiver.get()) : blueprint;
    Table table = Table.lasting();
    table.splice(0, 0, elements);
    RootList root = new RootList(own, table, partial, readOnly);
    root.startAnnouncing();
    return root.attach();
  }

  /** What a query on a list gives. */
  static Object result(GuardedList of, Table elements) {
    return new RootList(of.blueprint, elements, /* partial= */ true, of.isReadOnly()).attach();
  }

  static Object copy(GuardedList of) {
    return writableCopy(of).attach();
  }

  static Object sum(GuardedList of, Iterable<?> more) {
    RootList sum = writableCopy(of);
    Object host = sum.attach();
    load(sum, more);
    if (of.isReadOnly()) {
      sum.makeReadOnly();
    }
    return host;
  }

  /** A copy of a whole list is whole, so its whole-collection rules must go on holding. */
  private static RootList writableCopy(GuardedList of) {
    return new RootList(of.blueprint, of.table().snapshot(), of.isPartial(), /* readOnly= */ false);
  }

  /** Appends to a collection that no one has seen yet, whatever effects its type allows. */
  private static Patch load(RootList root, Iterable<?> elements) {
    return Gate.commit(root, () -> Patch.bulk(root.size(), ReadingList.arrayOf(elements)));
  }
}
