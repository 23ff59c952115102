package dev.listsmith.guard;

import dev.listsmith.query.table.Table;
import dev.listsmith.rule.Violations;
import dev.listsmith.rule.Waiver;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;

/** The ways in which a whole list comes to be, each with its instance of the declared type. */
public final class RootLists {
  private RootLists() {}

  /**
   * A list that owns a copy of the elements. The first load is no change: all effects are allowed,
   * and no one is told.
   */
  public static GuardedList owning(Blueprint blueprint, Iterable<?> elements) {
    OwnedList root = beforeFirstLoad(blueprint);
    Object[] first = ReadingMethods.arrayOf(elements);
    if (!blueprint.runner.hasChangeRules()) {
      SingleChanges.fill(root, first);
    } else if (first.length > 0) {
      Gate.load(root, first);
    } else {
      Gate.checkFirstContents(root);
    }
    root.startAnnouncing();
    return root;
  }

  /** All that {@link #owning} would refuse of the elements. */
  public static List<RuntimeException> audit(
      Blueprint blueprint, Violations violations, Iterable<?> elements) {
    OwnedList root = beforeFirstLoad(blueprint);
    return Gate.audit(root, violations, ReadingMethods.arrayOf(elements));
  }

  private static OwnedList beforeFirstLoad(Blueprint blueprint) {
    OwnedList root =
        new OwnedList(blueprint, Table.lasting(), /* partial= */ false, /* readOnly= */ false);
    root.attach();
    root.startFirstLoad();
    return root;
  }

  /** A list over one of the caller's, after checking what that holds. */
  public static GuardedList wrapping(Blueprint blueprint, List<Object> wrapped) {
    RootList list = over(blueprint, () -> wrapped, wrapped instanceof RandomAccess);
    Gate.checkFirstContents(list);
    return list;
  }

  /** A list over one of the caller's, which is not read yet. */
  public static GuardedList wrappingLazily(Blueprint blueprint, Supplier<List<Object>> wrapped) {
    return over(blueprint, wrapped, /* randomAccess= */ false);
  }

  private static RootList over(
      Blueprint blueprint, Supplier<List<Object>> wrapped, boolean randomAccess) {
    RootList root = new WrappedList(blueprint, wrapped, randomAccess);
    root.startAnnouncing();
    root.attach();
    return root;
  }

  /**
   * A list that was read from a stream, and must be revalidated before it is handed out.
   *
   * @param waiver asked for only if the type has a rule that one could cover
   */
  public static GuardedList restoring(
      Blueprint blueprint,
      Object[] elements,
      Supplier<Waiver> waiver,
      boolean partial,
      boolean readOnly) {
    Blueprint own = blueprint.rules.includeOverlooked() ? blueprint.with(waiver.get()) : blueprint;
    Table table = Table.lasting();
    table.splice(0, 0, elements);
    RootList root = new OwnedList(own, table, partial, readOnly);
    root.startAnnouncing();
    return root.attach();
  }

  /** What a query on a list gives. */
  static GuardedList result(GuardedList of, Table elements) {
    return new OwnedList(of.blueprint, elements, /* partial= */ true, of.isReadOnly()).attach();
  }

  static GuardedList copy(GuardedList of) {
    return writableCopy(of).attach();
  }

  static GuardedList sum(GuardedList of, Iterable<?> more) {
    OwnedList sum = writableCopy(of);
    sum.attach();
    Gate.load(sum, ReadingMethods.arrayOf(more));
    if (of.isReadOnly()) {
      sum.makeReadOnly();
    }
    return sum;
  }

  /** A copy of a whole list is whole, so its whole-collection rules must go on holding. */
  private static OwnedList writableCopy(GuardedList of) {
    return new OwnedList(
        of.blueprint, of.table().snapshot(), of.isPartial(), /* readOnly= */ false);
  }
}
