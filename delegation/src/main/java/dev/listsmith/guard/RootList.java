package dev.listsmith.guard;

import dev.listsmith.query.table.Table;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A whole list. It owns a table, or else reaches a list of the caller's. */
public final class RootList extends GuardedList {
  // The parts of the state. They share one number so that a plain append needs one test.
  private static final int NOT_PLAIN = 1;
  private static final int CHANGING = 2;
  private static final int ONE_READER = 4;

  /** Null for a wrapped list, and while a preview is shown. */
  private @Nullable Table table;

  /** What is read when there is no table. */
  private @Nullable Supplier<List<Object>> backing;

  private @Nullable Uniqueness uniqueness;
  private int structuralChanges;
  private int otherChanges;

  /**
   * Whether an append needs the whole gate, whether a change is under way, and how many calls by
   * name are inside a body of the user's.
   */
  private int state = NOT_PLAIN;

  private boolean readOnly;
  private boolean listened;
  private boolean randomAccess = true;

  /** Whether it was born of a query. Any change since has passed all the rules. */
  private boolean result;

  private RootList(Blueprint blueprint, @Nullable Table table) {
    super(blueprint);
    this.table = table;
  }

  /**
   * A new collection that owns a copy of the elements. The first load is no change: all effects are
   * allowed, and no one is told.
   */
  public static Object owning(Blueprint blueprint, Iterable<?> elements) {
    RootList root = new RootList(blueprint, Table.lasting());
    Object host = root.attach();
    if (root.load(elements).isEmpty()) {
      Gate.checkContents(root);
    }
    root.listened = true;
    return host;
  }

  /** A new collection over a list of the caller's, which is not read yet. */
  public static Object wrapping(
      Blueprint blueprint, Supplier<List<Object>> backing, boolean randomAccess) {
    RootList root = new RootList(blueprint, null);
    root.backing = backing;
    root.randomAccess = randomAccess;
    root.listened = true;
    return root.attach();
  }

  /** A collection that was read from a stream, and must be revalidated before it is handed out. */
  public static Object restoring(
      Blueprint blueprint, Object[] elements, boolean partial, boolean readOnly) {
    Table table = Table.lasting();
    table.splice(0, 0, elements);
    RootList root = result(blueprint, table, readOnly);
    root.result = partial;
    root.listened = true;
    return root.attach();
  }

  static RootList result(Blueprint blueprint, Table elements, boolean readOnly) {
    RootList root = new RootList(blueprint, elements);
    root.result = true;
    root.readOnly = readOnly;
    return root;
  }

  /** A copy of a whole list is whole, so its whole-collection rules must go on holding. */
  static RootList copy(GuardedList list) {
    RootList root = new RootList(list.blueprint, list.table().snapshot());
    root.result = list.isPartial();
    return root;
  }

  /** Appends to a collection that no one has seen yet, whatever effects its type allows. */
  Patch load(Iterable<?> elements) {
    return Gate.commit(this, () -> Patch.bulk(size(), arrayOf(elements)));
  }

  void makeReadOnly() {
    readOnly = true;
    state |= NOT_PLAIN;
  }

  @Override
  Object attach() {
    Object host = super.attach();
    if (!readOnly && blueprint.rules.appendIsPlain) {
      state &= ~NOT_PLAIN;
    }
    return host;
  }

  @Override
  int length() {
    Table own = table;
    return own != null ? own.size() : contents().size();
  }

  @Override
  Object elementAt(int index) {
    Table own = table;
    return own != null ? own.get(index) : contents().get(index);
  }

  @Override
  List<Object> contents() {
    Table own = table;
    return own != null
        ? own
        : Objects.requireNonNull(
            Objects.requireNonNull(backing).get(), "The supplier of a wrapped list gave null.");
  }

  @Override
  public Table table() {
    Table own = table;
    return own != null ? own : Table.passing(toArray());
  }

  @Override
  public @Nullable Table indexedTable() {
    return table;
  }

  @Override
  public Iterator<Object> iterator() {
    Table own = table;
    return own != null && !blueprint.threadSafe ? new TableIterator(this, own) : super.iterator();
  }

  /** False if the append needs the whole gate, and so was not tried. */
  boolean appendPlainly(@Nullable Object element) {
    Table own = table;
    if (state != 0 || own == null) {
      return false;
    }
    // The gate's steps, where only hooks and element rules apply, with nothing allocated.
    Object admitted;
    state = CHANGING;
    try {
      admitted = blueprint.rules.admitAlone(host(), element);
    } finally {
      state = 0;
    }
    own.append(admitted);
    structuralChanges++;
    return true;
  }

  @Override
  public int version() {
    return structuralChanges + otherChanges;
  }

  int structuralChanges() {
    return structuralChanges;
  }

  /**
   * Shuts out other changes, and asks a lazy supplier once for the whole of this one.
   *
   * @return what to give to {@link #release}
   */
  @Nullable Supplier<List<Object>> hold() {
    Supplier<List<Object>> usual = backing;
    List<Object> pinned = usual == null ? null : contents();
    holdOwned();
    if (pinned != null) {
      backing = () -> pinned;
    }
    return usual;
  }

  void release(@Nullable Supplier<List<Object>> usual) {
    backing = usual;
    releaseOwned();
  }

  void holdOwned() {
    if (state >= CHANGING) {
      throw new IllegalStateException(
          blueprint.typeName()
              + " may not be changed from a rule, a hook, a predicate, a comparator, an edit or a call by name. In an edit, change the draft.");
    }
    state |= CHANGING;
  }

  void releaseOwned() {
    state &= ~CHANGING;
  }

  /** Readers may race with one another, though never with a writer. */
  synchronized void holdAsReader(int step) {
    state += step * ONE_READER;
  }

  /** Lets a check see other contents through this list. */
  void showing(List<Object> preview, Runnable check) {
    Table realTable = table;
    Supplier<List<Object>> realBacking = backing;
    table = null;
    backing = () -> preview;
    try {
      check.run();
    } finally {
      table = realTable;
      backing = realBacking;
    }
  }

  void write(Patch patch) {
    if (table != null) {
      patch.applyTo(table);
    } else {
      BackingWriter.write(contents(), patch);
    }
    if (patch.isStructural()) {
      structuralChanges++;
    } else {
      otherChanges++;
    }
    result = false;
    if (uniqueness != null) {
      uniqueness.committed(patch);
    }
  }

  Uniqueness uniqueness() {
    if (uniqueness == null) {
      uniqueness = new Uniqueness(blueprint.rules);
    }
    return uniqueness;
  }

  /** Drops the keys, the indexes and the cached values. */
  void forgetWhatWasDerived() {
    holdOwned();
    uniqueness = null;
    otherChanges++;
    if (table != null) {
      table.dropIndexes();
    }
    releaseOwned();
  }

  boolean isKnownRandomAccess() {
    return randomAccess;
  }

  @Override
  public boolean hasListeners() {
    return listened && !blueprint.rules.parts.listeners().isEmpty();
  }

  @Override
  public boolean isReadOnly() {
    return readOnly;
  }

  @Override
  public boolean isPartial() {
    return result;
  }

  @Override
  RootList root() {
    return this;
  }

  @Override
  int rootPosition(int from, int to) {
    return from;
  }

  @Override
  boolean isReversed() {
    return false;
  }

  @Override
  void requireFresh() {}

  @Override
  void follow(Patch patch) {}
}
