package dev.listsmith.guard;

import dev.listsmith.query.finder.Source;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a generated class forwards to: a whole list or a view of one. Each method here that changes
 * it only words a proposal for the {@link Gate}.
 */
public abstract sealed class GuardedList extends ReadingList implements Source
    permits RootList, ViewList {
  private @Nullable Object host;

  /** Filled by racing readers; the loser's work is only done again. */
  private @Nullable Cell @Nullable [] cells;

  GuardedList(Blueprint blueprint) {
    super(blueprint);
  }

  abstract RootList root();

  abstract int length();

  abstract Object elementAt(int index);

  // A generated method is so short that the JIT may never profile it, and would then make a
  // virtual call as soon as any view exists. The test names the usual class for it.

  @Override
  public final int size() {
    return this instanceof RootList root ? root.length() : length();
  }

  @Override
  public final Object get(int index) {
    return this instanceof RootList root ? root.elementAt(index) : elementAt(index);
  }

  /** Where a range of this list starts in the whole list. */
  abstract int rootPosition(int from, int to);

  abstract boolean isReversed();

  public abstract boolean isReadOnly();

  /** Whether the whole-collection rules may not hold of it, as it is a result or a part. */
  public abstract boolean isPartial();

  /** Whether changes through it are announced. */
  public abstract boolean hasListeners();

  /** Throws if this is a view that a change elsewhere has cut loose. */
  abstract void requireFresh();

  /** Keeps this view, and those it is part of, in step with a change made through it. */
  abstract void follow(Patch patch);

  /** Makes the instance of the declared type that stands for this list. */
  Object attach() {
    Object made = blueprint.hosts.around(this);
    host = made;
    return made;
  }

  final Object host() {
    return Objects.requireNonNull(host);
  }

  final Rules rules() {
    return blueprint.rules;
  }

  final void requireWritable() {
    if (host == null) {
      throw new IllegalStateException(
          "The constructor of "
              + blueprint.typeName()
              + " may not change it, since it runs again for each result and view. Pass the first elements to copyOf.");
    } else if (isReadOnly()) {
      throw new UnsupportedOperationException(
          "This " + blueprint.typeName() + " is read-only. Its copy() can be changed.");
    }
  }

  /** Turns an array between this list's order and the whole list's, in place. */
  final Object[] orient(Object[] elements) {
    if (isReversed()) {
      Collections.reverse(Arrays.asList(elements));
    }
    return elements;
  }

  public final boolean isRandomAccess() {
    return root().isKnownRandomAccess();
  }

  /** The monitor of a thread-safe collection, which its views share. */
  public final Object lock() {
    return root();
  }

  public final Handler handler(int slot) {
    return blueprint.handlers[slot];
  }

  public final Object serialForm() {
    return blueprint.hosts.serialForm(this);
  }

  /** Where a cached method keeps its value until the next change. */
  public final Cell cell(int slot, int slots) {
    requireFresh();
    if (root().indexedTable() == null) {
      return new Cell(0); // a wrapped list or a preview: nothing about it may be kept
    }
    @Nullable Cell[] known = cells;
    if (known == null) {
      known = new Cell[slots];
      cells = known;
    }
    Cell cell = known[slot];
    if (cell == null || cell.version != version()) {
      cell = new Cell(version());
      known[slot] = cell;
    }
    return cell;
  }

  /**
   * Runs the user's code, which gets {@code IllegalStateException} if it tries to change this list.
   */
  public final @Nullable Object withoutChanges(Function<Object, @Nullable Object> onHost) {
    root().holdAsReader(1);
    try {
      return onHost.apply(host());
    } finally {
      root().holdAsReader(-1);
    }
  }

  @Override
  public final Object derive(Table elements) {
    return RootList.result(blueprint, elements, isReadOnly()).attach();
  }

  @Override
  public Iterator<Object> iterator() {
    return listIterator(0);
  }

  public final ListIterator<Object> listIterator() {
    return listIterator(0);
  }

  public final ListIterator<Object> listIterator(int index) {
    List<Object> whole = root().contents();
    int size = this == root() ? whole.size() : size();
    requireGap(index, size);
    if (blueprint.threadSafe) {
      return new SnapshotIterator(this, index);
    }
    return root().indexedTable() != null
        ? new GuardedIterator(this, index)
        : new BackingIterator(this, whole, index, size);
  }

  @Override
  public final Spliterator<Object> spliterator() {
    return new TableSpliterator(this);
  }

  public final boolean add(@Nullable Object element) {
    if (!(this instanceof RootList root && root.appendPlainly(element))) {
      Gate.pass(this, () -> Proposals.insertion(this, size(), new Object[] {element}));
    }
    return true;
  }

  public final void add(int index, @Nullable Object element) {
    Gate.pass(this, () -> Proposals.insertion(this, index, new Object[] {element}));
  }

  public final void addFirst(@Nullable Object element) {
    add(0, element);
  }

  public final void addLast(@Nullable Object element) {
    add(element);
  }

  public final boolean addAll(Collection<?> elements) {
    return !Gate.pass(this, () -> Proposals.bulkInsertion(this, size(), elements)).isEmpty();
  }

  public final boolean addAll(int index, Collection<?> elements) {
    return !Gate.pass(this, () -> Proposals.bulkInsertion(this, index, elements)).isEmpty();
  }

  public final Object set(int index, @Nullable Object element) {
    return Gate.pass(this, () -> Proposals.replacement(this, index, get(index), element)).before[0];
  }

  public final Object remove(int index) {
    return Gate.pass(this, () -> Proposals.removal(this, index, get(index))).before[0];
  }

  public final Object removeFirst() {
    requireWritable();
    return remove(requireElement(0));
  }

  public final Object removeLast() {
    requireWritable();
    return remove(requireElement(size() - 1));
  }

  public final boolean remove(@Nullable Object element) {
    return !Gate.pass(this, () -> Proposals.removalOfFirst(this, element)).isEmpty();
  }

  public final boolean removeAll(Collection<?> elements) {
    return removeIf(elements::contains);
  }

  public final boolean retainAll(Collection<?> elements) {
    return removeIf(Predicate.not(elements::contains));
  }

  public final boolean removeIf(Predicate<Object> test) {
    Objects.requireNonNull(test, "test");
    return !Gate.pass(this, () -> Proposals.removalAt(this, table -> passing(test, table)))
        .isEmpty();
  }

  private static Positions passing(Predicate<Object> test, Table table) {
    Positions positions = new Positions(8);
    for (int position = 0; position < table.size(); position++) {
      if (test.test(table.get(position))) {
        positions.add(position);
      }
    }
    return positions;
  }

  @Override
  public final void delete(Function<Table, Positions> selector) {
    Gate.pass(this, () -> Proposals.removalAt(this, selector));
  }

  public final void clear() {
    Gate.pass(this, () -> Proposals.clearing(this));
  }

  public final void replaceAll(UnaryOperator<Object> operator) {
    Objects.requireNonNull(operator, "operator");
    Gate.pass(this, () -> Proposals.replacementOfAll(this, operator));
  }

  public final void sort(@Nullable Comparator<Object> order) {
    Gate.pass(this, () -> Proposals.sorting(this, order));
  }

  public final void edit(Consumer<? super List<Object>> changes) {
    Gate.pass(this, () -> Proposals.editing(this, changes));
  }

  public final void revalidate() {
    root().forgetWhatWasDerived();
    Gate.checkContents(root());
  }
}
