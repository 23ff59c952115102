package dev.listsmith.guard;

import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A whole list. It owns a table, or else reaches a list of the caller's. */
final class RootList extends GuardedList {
  // The parts of the state. They share one number so that a plain append needs one test.
  private static final int NOT_PLAIN = 1;
  private static final int CHANGING = 2;
  private static final int READING = 4;

  /** Null for a wrapped list, and while a preview is shown. */
  private @Nullable Table table;

  /** What is read when there is no table. */
  private @Nullable Supplier<List<Object>> backing;

  /** That of the rules, kept here to spare each append two reads. */
  private @Nullable BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> specialised;

  private @Nullable Uniqueness uniqueness;
  private int structuralChanges;
  private int otherChanges;

  /**
   * Whether an append needs the whole gate, whether a change is under way, and whether there are
   * {@link #readers}.
   */
  private int state = NOT_PLAIN;

  /** The threads that only read, but are in code of the user's that must not change the list. */
  private @Nullable List<Thread> readers;

  /** How often the list was revalidated. That voids cached values, but disturbs no reader. */
  private volatile int revalidations;

  private boolean readOnly;
  private boolean listened;
  private final boolean randomAccess;

  /** Whether it was born of a query. Any change since has passed all the rules. */
  private boolean partial;

  RootList(Blueprint blueprint, Table table, boolean partial, boolean readOnly) {
    super(blueprint);
    this.table = table;
    this.partial = partial;
    this.readOnly = readOnly;
    this.randomAccess = true;
  }

  RootList(Blueprint blueprint, Supplier<List<Object>> backing, boolean randomAccess) {
    super(blueprint);
    this.backing = backing;
    this.randomAccess = randomAccess;
  }

  void startAnnouncing() {
    listened = true;
  }

  void makeReadOnly() {
    readOnly = true;
    state |= NOT_PLAIN;
  }

  @Override
  Object attach() {
    Object made = super.attach();
    if (!readOnly && blueprint.rules.appendIsPlain) {
      state &= ~NOT_PLAIN;
    }
    return made;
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
      admitted = specialised != null ? specialised.apply(host, element) : admitAndCount(element);
    } finally {
      state = 0;
    }
    own.append(Objects.requireNonNull(admitted));
    structuralChanges++;
    return true;
  }

  private Object admitAndCount(@Nullable Object element) {
    specialised = blueprint.rules.countAppend();
    return blueprint.rules.admission.admit(host(), element, Rules.ALONE);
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
    if (state >= CHANGING) {
      throw busy();
    }
    state |= CHANGING;
    if (pinned != null) {
      backing = () -> pinned;
    }
    return usual;
  }

  void release(@Nullable Supplier<List<Object>> usual) {
    backing = usual;
    state &= ~CHANGING;
  }

  private IllegalStateException busy() {
    return new IllegalStateException(
        blueprint.typeName()
            + " may not be changed from a rule, a hook, a predicate, a comparator, an edit or a call by name. In an edit, change the draft.");
  }

  /** Shuts out changes. Readers may race with one another, though never with a writer. */
  synchronized void holdAsReader() {
    if (readers == null) {
      readers = new ArrayList<>();
    }
    readers.add(Thread.currentThread());
    state |= READING;
  }

  synchronized void releaseAsReader() {
    Objects.requireNonNull(readers).remove(Thread.currentThread());
    if (readers.isEmpty()) {
      state &= ~READING;
    }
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
    partial = false;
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

  /**
   * Drops the keys, the indexes and the cached values. A read-only view permits this, so other
   * threads may be reading: each finishes with the index that it holds.
   */
  synchronized void forgetWhatWasDerived() {
    if ((state & CHANGING) != 0 || (readers != null && readers.contains(Thread.currentThread()))) {
      throw busy();
    }
    uniqueness = null;
    if (table != null) {
      table.dropIndexes();
    }
    revalidations++;
  }

  /** A number that differs whenever cached values are void. */
  int cacheStamp() {
    return version() + revalidations;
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
    return partial;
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
