package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.Audit;
import dev.listsmith.rule.Settling;
import dev.listsmith.rule.Waiver;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Supplier;

/** The ways in which a whole list comes to be, each with its instance of the declared type. */
public final class RootLists {
  private static final int FEW_TO_ADD = 8;

  private RootLists() {}

  /**
   * A list that owns a copy of the elements. Loading them does not count as a change:
   * {@code @Allows} is not asked, and no listener is told.
   */
  public static GuardedList owning(Blueprint blueprint, Iterable<?> elements) {
    OwnedList root = beforeFirstLoad(blueprint, Table.lasting());
    return blueprint.threadSafe
        ? loadLocked(root, elements, first -> load(root, first))
        : load(root, ReadingMethods.arrayOf(elements));
  }

  /** As {@link #owning} with no elements. */
  public static GuardedList empty(Blueprint blueprint) {
    return blueprint.threadSafe
        ? owning(blueprint, List.of())
        : load(beforeFirstLoad(blueprint, Table.lasting()), Splices.NOTHING);
  }

  /**
   * Nobody else has the list yet, but a lock of the caller's may also guard the source, or what the
   * rules read. A source that locks itself is read first, so that two locks are never held at once.
   */
  private static <T> T loadLocked(OwnedList root, Iterable<?> source, Function<Object[], T> load) {
    if (source instanceof Generated other && other.listsmith$list().blueprint.threadSafe) {
      Object[] elements = ReadingMethods.arrayOf(source);
      return root.atomically(() -> load.apply(elements));
    }
    return root.atomically(() -> load.apply(ReadingMethods.arrayOf(source)));
  }

  private static GuardedList load(OwnedList root, Object[] first) {
    if (!root.blueprint.runner.hasListRules()) {
      root.fill(first);
    } else if (first.length == 0) {
      GuardedList unused = checked(root);
    } else {
      append(root, first);
    }
    root.startAnnouncing();
    return root;
  }

  /** Appends to a list that nobody has seen yet, whatever effects its type allows. */
  private static void append(OwnedList root, Object[] elements) {
    root.changing(
        () -> {
          Patch proposal = Patches.admitted(root, root.length(), elements, /* many= */ true);
          Patch patch = Patches.settled(root, proposal, Settling.Scope.LOAD);
          if (!patch.isEmpty()) {
            root.store(patch);
          }
          return root;
        });
  }

  /** All that {@link #owning} would refuse of the elements. */
  public static List<RuntimeException> audit(Blueprint blueprint, Iterable<?> elements) {
    OwnedList root = beforeFirstLoad(blueprint, Table.frozen());
    return loadLocked(
        root,
        elements,
        first ->
            root.changing(
                () -> {
                  root.obstacles |= RootList.AUDITED;
                  try {
                    return Audit.of(blueprint.runner.checksFor(0), root, first);
                  } finally {
                    root.obstacles &= ~RootList.AUDITED;
                  }
                }));
  }

  private static OwnedList beforeFirstLoad(Blueprint blueprint, Table empty) {
    OwnedList root =
        new OwnedList(
            blueprint, blueprint.newLock(), empty, /* partial= */ false, /* readOnly= */ false);
    root.attach();
    root.startFirstLoad();
    return root;
  }

  /** A list over one of the caller's, after checking what that holds. */
  public static GuardedList wrapping(Blueprint blueprint, List<Object> wrapped) {
    RootList list = over(blueprint, () -> wrapped, wrapped instanceof RandomAccess);
    return blueprint.threadSafe ? list.atomically(() -> checked(list)) : checked(list);
  }

  /** Checks what a new list starts with. */
  private static GuardedList checked(RootList list) {
    return list.changing(
        () -> {
          list.blueprint.runner.recheck(list, list.toArray());
          return list;
        });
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
    table.fill(elements);
    RootList root = new OwnedList(own, own.newLock(), table, partial, readOnly);
    root.startAnnouncing();
    return root.attach();
  }

  /** What a query on a list gives. */
  static GuardedList result(GuardedList of, Table elements, boolean readOnly) {
    return new OwnedList(
            of.blueprint, of.blueprint.newLockForResult(), elements, /* partial= */ true, readOnly)
        .attach();
  }

  static GuardedList copy(GuardedList of) {
    return writableCopy(of).attach();
  }

  static GuardedList sum(GuardedList of, Iterable<?> more) {
    Object[] added = ReadingMethods.arrayOf(more);
    // A rule's index could not pay for itself on so few.
    Table elements = added.length <= FEW_TO_ADD ? of.table().draft() : of.table().snapshot();
    OwnedList sum = copyOf(of, of.blueprint, elements, /* readOnly= */ false);
    sum.attach();
    append(sum, added);
    elements.finishDraft();
    if (of.isReadOnly()) {
      sum.makeReadOnly();
    }
    return sum;
  }

  /** A copy that is about to get one change, which {@code @Allows} may not forbid. */
  static GuardedList draft(GuardedList of) {
    return copyOf(of, of.blueprint.allowingAll(), of.table().draft(), /* readOnly= */ false)
        .attach();
  }

  /** Restricts a {@link #draft} as its source is restricted. */
  @SuppressWarnings("ReferenceEquality") // a blueprint has no other equality
  static GuardedList finish(OwnedList draft, GuardedList of) {
    draft.table().finishDraft();
    if (draft.blueprint == of.blueprint) {
      if (of.isReadOnly()) {
        draft.makeReadOnly();
      }
      return draft;
    }
    draft.makeReadOnly(); // a rule may have kept it
    return copyOf(draft, of.blueprint, draft.table().snapshot(), of.isReadOnly()).attach();
  }

  private static OwnedList writableCopy(GuardedList of) {
    return copyOf(of, of.blueprint, of.table().snapshot(), /* readOnly= */ false);
  }

  /** A copy of a whole list is whole, so its whole-collection rules must go on holding. */
  private static OwnedList copyOf(
      GuardedList of, Blueprint blueprint, Table elements, boolean readOnly) {
    OwnedList copy =
        new OwnedList(blueprint, blueprint.newLockForResult(), elements, of.isPartial(), readOnly);
    // During a change, a list may show an outcome that has not been judged.
    boolean changing = (of.root().obstacles & RootList.CHANGING) != 0;
    Table source = of.root().indexedTable();
    elements.setKnownInOrder(
        source != null && source.isKnownInOrder() && !of.isReversed() && !changing);
    return copy;
  }
}
