package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.table.Windows;
import java.util.AbstractList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A live view: a range of the whole list or all of it, perhaps reversed, perhaps read-only. */
final class ViewList extends GuardedList {
  /** A range, shared by the views that differ only in direction or in being read-only. */
  private static final class Window {
    final @Nullable Window parent;
    final int offset;
    int size;
    int expectedChanges;

    /** A wrapped list's owner can change it unseen; a new size is the one sign of that. */
    int expectedRootSize;

    Window(@Nullable Window parent, int offset, int size, RootList root) {
      this.parent = parent;
      this.offset = offset;
      this.size = size;
      this.expectedChanges = root.structuralChanges();
      this.expectedRootSize = root.size();
    }
  }

  private static final class Backwards extends AbstractList<Object> implements RandomAccess {
    private final List<Object> forwards;

    Backwards(List<Object> forwards) {
      this.forwards = forwards;
    }

    @Override
    public int size() {
      return forwards.size();
    }

    @Override
    public Object get(int index) {
      return forwards.get(forwards.size() - 1 - index);
    }
  }

  private final RootList root;

  /** Null for a view of the whole list, which never goes stale. */
  private final @Nullable Window window;

  private final boolean reversed;
  private final boolean readOnly;

  /** Racing readers may each make one, and either will do. */
  private @Nullable Extras extras;

  private ViewList(RootList root, @Nullable Window window, boolean reversed, boolean readOnly) {
    super(root.blueprint);
    this.root = root;
    this.window = window;
    this.reversed = reversed;
    this.readOnly = readOnly;
  }

  static ViewList range(GuardedList of, int from, int to) {
    Objects.checkFromToIndex(from, to, of.size());
    Window window = new Window(windowOf(of), of.rootPosition(from, to), to - from, of.root());
    return new ViewList(of.root(), window, of.isReversed(), of.isReadOnly());
  }

  static ViewList reversed(GuardedList of) {
    return new ViewList(of.root(), windowOf(of), !of.isReversed(), of.isReadOnly());
  }

  static ViewList readOnly(GuardedList of) {
    return new ViewList(of.root(), windowOf(of), of.isReversed(), true);
  }

  private static @Nullable Window windowOf(GuardedList list) {
    return list instanceof ViewList view ? view.window : null;
  }

  boolean isRange() {
    return window != null;
  }

  @Override
  Extras extras() {
    Extras known = extras;
    if (known == null) {
      known = new Extras(null);
      extras = known;
    }
    return known;
  }

  @Override
  int length() {
    requireFresh();
    return window == null ? root.size() : window.size;
  }

  @Override
  Object elementAt(int index) {
    return root.get(rootPosition(Objects.checkIndex(index, size()), index + 1));
  }

  @Override
  public List<Object> contents() {
    requireFresh();
    List<Object> range =
        window == null
            ? root.contents()
            : root.contents().subList(window.offset, window.offset + window.size);
    if (!reversed) {
      return range;
    }
    return root.indexedTable() != null
        ? new Backwards(range)
        : Table.passing(orient(arrayOf(range)));
  }

  @Override
  public Object[] toArray() {
    Table own = root.indexedTable();
    if (own == null) {
      return super.toArray();
    }
    int from = rootPosition(0, length());
    return orient(own.toArray(from, from + length()));
  }

  @Override
  public Table table() {
    Table own = root.indexedTable();
    if (own == null || reversed) {
      return Table.passing(toArray());
    }
    return window == null ? own : own.glimpse(window.offset, window.offset + length());
  }

  @Override
  public Iterable<Table> pieces() {
    if (window == null && !reversed) {
      return root.pieces();
    }
    boolean inPieces =
        root.indexedTable() != null
            ? reversed
            : root.isRandomAccess() && WrappedList.suitsWindows(root.contents());
    return inPieces ? Windows.over(this) : List.of(table());
  }

  @Override
  public @Nullable Table indexedTable() {
    return window == null && !reversed ? root.indexedTable() : null;
  }

  @Override
  int rootPosition(int from, int to) {
    return (window == null ? 0 : window.offset) + (reversed ? size() - to : from);
  }

  @Override
  void requireFresh() {
    if (window != null
        && (window.expectedChanges != root.structuralChanges()
            || window.expectedRootSize != root.size())) {
      throw new ConcurrentModificationException(
          "The list was changed, and not through this sub-list. Take a new one.");
    }
  }

  @Override
  void follow(Patch patch) {
    for (Window enclosing = window; enclosing != null; enclosing = enclosing.parent) {
      enclosing.size += patch.growth();
      enclosing.expectedRootSize += patch.growth();
      enclosing.expectedChanges = root.structuralChanges();
    }
  }

  @Override
  public int version() {
    return root.version();
  }

  @Override
  RootList root() {
    return root;
  }

  @Override
  public boolean isRandomAccess() {
    return root.isRandomAccess();
  }

  @Override
  boolean isReversed() {
    return reversed;
  }

  @Override
  public boolean isReadOnly() {
    return readOnly;
  }

  @Override
  public boolean isPartial() {
    return window != null || reversed || root.isPartial();
  }

  @Override
  public boolean hasListeners() {
    return !readOnly && root.hasListeners();
  }
}
