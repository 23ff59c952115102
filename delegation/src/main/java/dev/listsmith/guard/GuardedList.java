package dev.listsmith.guard;

import dev.listsmith.query.finder.Source;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a generated class forwards to: a whole list or a view of one. The methods that need no state
 * of their own are in {@link Changes}, {@link Derivations} and {@link Questions}.
 */
public abstract sealed class GuardedList extends ReadingList implements Source
    permits RootList, ViewList {
  /** Null until the constructor of the declared type has returned. */
  @Nullable Object host;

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

  @Override
  public final Iterator<Object> iterator() {
    if (this instanceof RootList root && !blueprint.threadSafe) {
      Table own = root.indexedTable();
      if (own != null) {
        return new TableIterator(root, own);
      }
    }
    return listIterator(0);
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

  @Override
  final boolean isShownBy(Object other) {
    if (!(other instanceof Generated generated)) {
      return this == root() && other == contents();
    }
    GuardedList that = generated.listsmith$list();
    return that.root() == root()
        && that.isReversed() == isReversed()
        && that.size() == size()
        && that.rootPosition(0, 0) == rootPosition(0, 0);
  }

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
    int stamp = root().cacheStamp();
    if (cell == null || cell.version != stamp) {
      cell = new Cell(stamp);
      known[slot] = cell;
    }
    return cell;
  }

  /**
   * Runs the user's code, which gets {@code IllegalStateException} if it tries to change this list.
   */
  public final @Nullable Object withoutChanges(Function<Object, @Nullable Object> onHost) {
    root().holdAsReader();
    try {
      return onHost.apply(host());
    } finally {
      root().releaseAsReader();
    }
  }

  @Override
  public final Object derive(Table elements) {
    return Roots.result(this, elements);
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

  @Override
  public final void delete(Function<Table, Positions> selector) {
    Gate.pass(this, () -> Proposals.removalAt(this, selector));
  }
}
