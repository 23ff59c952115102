package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.change.Report;
import dev.listsmith.list.Extras.Reader;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.RefusalPolicy;
import dev.listsmith.rule.Rereading;
import dev.listsmith.rule.RuledList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A whole list, as opposed to a view of one. Its subclasses say where the elements are; this class
 * keeps the state that is the same for all.
 *
 * <p><b>Who may change it.</b> A change runs the user's code, such as rules and comparators, and
 * that code must not start a second change in the middle of the first. So a change marks the list
 * as changing. A reader that runs the user's code marks it as being read, to the same end. There
 * can be many such readers in many threads, but never beside a writer.
 *
 * <p><b>What has changed.</b> Iterators, views and cached values are not told of a change. Each
 * notes a count when it starts, and compares it later.
 *
 * <p><b>If the stack overflows.</b> Any call may then fail, one in a {@code finally} block too. So
 * a mark is taken off, and a change is counted, by writing the field and never by a call.
 *
 * <p>The {@code synchronized} methods only keep track of readers. They run none of the user's code
 * and wait for nothing, so they cannot pin a virtual thread.
 */
abstract sealed class RootList extends GuardedList implements RuledList, ChangeCounts
    permits OwnedList, WrappedList, LiveList {
  // What rules out the short gate. These share one number so that an append needs one test.
  private static final int PARTIAL = 1;
  private static final int ANNOUNCING = 2;
  private static final int UNWRITABLE = 4;
  private static final int WATCHED = 8;
  private static final int READ_ONLY = 16;
  private static final int BEING_MADE = 32;
  static final int CHANGING = 64;
  private static final int BEING_READ = 128;

  static final int AUDITED = 1 << 10;

  /** An owned list shows a rule other elements than its own. */
  static final int SHOWING = 1 << 11;

  /**
   * An element rule is running, and has not read the list. The higher bits are for those that did.
   */
  static final int UNREAD = 1 << 12;

  private static final int READERS = 18;
  static final int OF_ONE_CHANGE = CHANGING | -UNREAD;

  /** Unwritable until the constructor of the declared type has returned, and if it is read-only. */
  int obstacles;

  int structuralChanges;
  int otherChanges;

  /** Null until one is needed. */
  private @Nullable Extras extras;

  RootList(Blueprint blueprint, @Nullable ListLock lock, boolean partial, boolean readOnly) {
    super(blueprint);
    this.extras = lock == null ? null : new Extras(lock);
    this.obstacles = UNWRITABLE | (partial ? PARTIAL : 0) | (readOnly ? READ_ONLY : 0);
  }

  @Override
  final Extras extras() {
    Extras known = extras;
    return known != null ? known : newExtras();
  }

  private synchronized Extras newExtras() {
    if (extras == null) {
      extras = new Extras(null);
    }
    return extras;
  }

  /** Null unless the list is thread-safe. */
  final @Nullable ListLock ownLock() {
    Extras known = extras;
    return known == null ? null : known.lock;
  }

  /** Null while nobody follows it. */
  final @Nullable Audience audience() {
    Extras known = extras;
    return known == null ? null : known.audience;
  }

  /** As {@link #store(Patch, Runnable)}, without counting the change. */
  abstract void write(Patch patch, @Nullable Runnable judge);

  /** Drops whatever was worked out from the elements. */
  abstract void forgetWhatIsKept();

  /** Whether a value that was worked out from the elements now would stay right until a change. */
  abstract boolean mayCache();

  @Override
  final GuardedList attach() {
    super.attach();
    if (!isReadOnly()) {
      obstacles &= ~UNWRITABLE;
    }
    return this;
  }

  /** Marks the list as being made. Listeners are not told of its first elements. */
  final void startFirstLoad() {
    obstacles |= BEING_MADE;
  }

  final void startAnnouncing() {
    obstacles &= ~BEING_MADE;
    obstacles |= blueprint.listeners.isEmpty() ? 0 : ANNOUNCING;
  }

  final void makeReadOnly() {
    obstacles |= READ_ONLY | UNWRITABLE;
  }

  final Audience newAudience() {
    Audience first = new Audience(this);
    extras().audience = first;
    obstacles |= WATCHED;
    return first;
  }

  /** Whoever follows it. Only a writer may ask, since this forgets an audience that has left. */
  final @Nullable Audience presentAudience() {
    Audience audience = audience();
    if (audience != null && audience.isEmpty()) {
      extras().audience = null;
      obstacles &= ~WATCHED;
      return null;
    }
    return audience;
  }

  /** What to tell of the change that was just stored. */
  Report reportOf(Patch patch) {
    return new Report(patch, null);
  }

  final boolean isChanging() {
    return (obstacles & CHANGING) != 0;
  }

  /** Whether a change could start now, and needs nothing that the {@link ShortGate} lacks. */
  final boolean isFree() {
    return obstacles == 0;
  }

  @Override
  public <T extends @Nullable Object> T changing(Supplier<T> steps) {
    if (obstacles >= BEING_READ) {
      forgetFinishedReaders();
    }
    if (obstacles >= CHANGING) {
      throw busy();
    }
    obstacles |= CHANGING;
    try {
      return steps.get();
    } finally {
      obstacles &= ~OF_ONE_CHANGE;
    }
  }

  /** Makes a change, if the rules pass its outcome. */
  final void store(Patch patch) {
    if (obstacles > 2 * UNREAD && patch.newcomers() > 1) {
      Rereading.check(blueprint.rules, this, patch, RefusalPolicy.THROWN);
    }
    store(patch, blueprint.runner.judgeOf(this, patch));
  }

  @Override
  public final void store(Patch patch, @Nullable Runnable judge) {
    boolean structural = patch.isStructural();
    write(patch, judge);
    if (structural) {
      structuralChanges++;
    } else {
      otherChanges++;
    }
    obstacles &= ~PARTIAL;
  }

  /** Makes a change that no rule judges. A result stays a result. */
  final void storeUnjudged(Patch patch) {
    int partial = obstacles & PARTIAL;
    changing(
        () -> {
          forgetWhatIsKept(); // with it goes all that rules have proved, such as an order
          store(patch, null);
          obstacles |= partial;
          return patch;
        });
  }

  @Override
  public final Object readOnlyResult(Table elements) {
    return RootLists.result(this, elements, /* readOnly= */ true).instance();
  }

  /** Whoever is not changing the list may be one of many readers, and so must write nothing. */
  final void markRead() {
    if ((obstacles & UNREAD) != 0) {
      obstacles &= ~UNREAD;
    }
  }

  @Override
  public final void watchReads() {
    if ((obstacles & CHANGING) != 0) {
      obstacles |= UNREAD;
    }
  }

  @Override
  public final void creditReadsTo(int reader) {
    if ((obstacles & CHANGING) != 0) {
      obstacles = (obstacles & UNREAD) != 0 ? obstacles & ~UNREAD : obstacles | bitOf(reader);
    }
  }

  @Override
  public final boolean wasReadBy(int reader) {
    return (obstacles & bitOf(reader)) != 0;
  }

  /** If a type has very many, the last ones share a bit, which at worst runs one needlessly. */
  private static int bitOf(int reader) {
    return UNREAD << Math.min(reader + 1, READERS);
  }

  /** Checks what the list holds already, beside whoever else is reading it. */
  final void recheck() {
    reading(
        () -> {
          blueprint.runner.recheck(this, toArray());
          return this;
        });
  }

  /** Runs the user's code, and shuts out changes meanwhile. */
  final <T extends @Nullable Object> T reading(Supplier<T> code) {
    Reader reader = new Reader();
    try {
      addReader(reader);
      return code.get();
    } finally {
      reader.thread = null;
      forgetFinishedReaders();
    }
  }

  private synchronized void addReader(Reader reader) {
    extras().addReader(reader);
    obstacles |= BEING_READ;
  }

  private synchronized void forgetFinishedReaders() {
    if (!extras().anyReaderIsLeft()) {
      obstacles &= ~BEING_READ;
    }
  }

  final IllegalStateException busy() {
    Audience audience = audience();
    return new IllegalStateException(
        blueprint.typeName()
            + (audience != null && audience.isTelling()
                ? " may not be changed from a watcher, since the other watchers would hear of the changes out of order. Use afterChange."
                : " may not be changed from a rule, a hook, a predicate, a comparator, an edit or a call by name. In an edit, change the draft."));
  }

  /**
   * Drops the indexes and the cached values. A read-only view permits this, so other threads may be
   * reading: each finishes with the index that it holds.
   */
  final synchronized void startAfresh() {
    if (isChanging() || extras().isReadByThisThread()) {
      throw busy();
    }
    dropWhatIsKept();
    Audience audience = audience();
    if (audience != null) {
      audience.dropWhatViewsKeep();
    }
  }

  final synchronized void dropWhatIsKept() {
    forgetWhatIsKept();
    extras().revalidations++;
  }

  @Override
  public final int structuralChanges() {
    return structuralChanges;
  }

  @Override
  public int version() {
    return structuralChanges + otherChanges;
  }

  /** A number that changes whenever the cached values become out of date. */
  final int cacheStamp() {
    return version() + extras().revalidations;
  }

  @Override
  public final boolean hasListeners() {
    return (obstacles & ANNOUNCING) != 0;
  }

  @Override
  public final boolean isReadOnly() {
    return (obstacles & READ_ONLY) != 0;
  }

  @Override
  public final boolean isPartial() {
    return (obstacles & PARTIAL) != 0;
  }

  @Override
  public final boolean isBeingMade() {
    return (obstacles & BEING_MADE) != 0;
  }

  @Override
  final RootList root() {
    return this;
  }

  @Override
  final int rootPosition(int from, int to) {
    return from;
  }

  @Override
  final boolean isReversed() {
    return false;
  }

  @Override
  final void requireFresh() {}

  @Override
  final void follow(Patch patch) {}
}
