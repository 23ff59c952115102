package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.query.finder.Source;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.RuledList;
import dev.listsmith.wrapped.InnerCollection;
import java.io.NotSerializableException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a generated class forwards to: a whole list, or a view of one.
 *
 * <p>It implements the same interface as a declared type, so the compiler sees to it that each
 * method of the API has an implementation. Where the API returns the declared type, this returns
 * the list behind it, and generated code asks that for its {@link #instance}. The methods that need
 * no state are grouped by job in the four supertypes.
 */
public abstract sealed class GuardedList extends ReadingMethods
    implements ChangingMethods, DerivingMethods, QueryingMethods, Source, InnerCollection
    permits RootList, ViewList {
  /** Null until the constructor of the declared type has returned. */
  private @Nullable Object instance;

  GuardedList(Blueprint blueprint) {
    super(blueprint);
  }

  abstract RootList root();

  abstract Extras extras();

  abstract int length();

  abstract Object elementAt(int index);

  // The methods below test for OwnedList, the usual class, so that the JIT can call it directly. A
  // generated method is so short that the JIT may never profile it, and it would then make a
  // virtual call as soon as any view exists.

  @Override
  public final int size() {
    return this instanceof OwnedList owned ? owned.length() : length();
  }

  @Override
  public final Object get(int index) {
    return this instanceof OwnedList owned ? owned.elementAt(index) : elementAt(index);
  }

  @Override
  public final Iterator<Object> iterator() {
    return this instanceof OwnedList owned && !readsSnapshots()
        ? new TableIterator(owned, 0)
        : listIterator(0);
  }

  /**
   * Whether iterators and streams read a snapshot, as those of a thread-safe list do. A rule needs
   * none, since nobody can change the list while it runs.
   */
  final boolean readsSnapshots() {
    return blueprint.threadSafe
        && !(root() instanceof OwnedList owned && owned.table().isOnTrial());
  }

  /** Where a range of this list starts in the whole list. */
  abstract int rootPosition(int from, int to);

  abstract boolean isReversed();

  public abstract boolean isReadOnly();

  /** Whether the whole-collection rules may not hold of it, as it is a result or a part. */
  public abstract boolean isPartial();

  /** Whether changes through it are announced. */
  public abstract boolean hasListeners();

  /**
   * Throws if this is a sub-list that has lost its place, because the list was changed other than
   * through it.
   */
  abstract void requireFresh();

  /** Keeps this view, and those it is part of, in step with a change made through it. */
  abstract void follow(Patch patch);

  @Override
  @SuppressWarnings("ReferenceEquality") // equals would compare the elements
  final boolean isShownBy(Object other) {
    if (!(other instanceof Generated generated)) {
      return this instanceof RootList && other == contents();
    }
    GuardedList that = generated.listsmith$list();
    return that.root() == root()
        && that.isReversed() == isReversed()
        && that.size() == size()
        && that.rootPosition(0, 0) == rootPosition(0, 0);
  }

  /** Makes the instance of the declared type that stands for this list. */
  GuardedList attach() {
    instance = blueprint.instances.around(this);
    return this;
  }

  final boolean isAttached() {
    return instance != null;
  }

  /** The object of the declared type that users hold. */
  public final Object instance() {
    return Objects.requireNonNull(instance);
  }

  public final Blueprint blueprint() {
    return blueprint;
  }

  final void requireWritable() {
    if (instance == null) {
      throw new IllegalStateException(
          "The constructor of "
              + blueprint.typeName()
              + " may not change it, since it runs again for each result and view. Pass the first elements to copyOf.");
    } else if (isReadOnly()) {
      throw new UnsupportedOperationException(
          "This "
              + blueprint.typeName()
              + (root() instanceof LiveList
                  ? " is a live view, which is read-only. Change its source."
                  : " is read-only. Its copy() can be changed."));
    }
  }

  /**
   * Reverses an array in place if this is a reversed view, which converts between its order and the
   * whole list's.
   */
  final Object[] orient(Object[] elements) {
    if (isReversed()) {
      Collections.reverse(Arrays.asList(elements));
    }
    return elements;
  }

  /** An independent table of a range of this list, in the order of the whole list's own table. */
  final Table sliceOf(Table own, int from, int to) {
    int start = rootPosition(from, to);
    return own.slice(start, start + to - from);
  }

  public abstract boolean isRandomAccess();

  /** Whether the elements stay in a list of the caller's. */
  public final boolean isWrapped() {
    return root() instanceof WrappedList;
  }

  /** The lock of a thread-safe collection, which its views share. No other collection has one. */
  public final @Nullable ListLock lock() {
    return root().ownLock();
  }

  /**
   * Whether its lock is the caller's, under which other lists may write to the same elements. A
   * live view only borrows that lock, and is stored as a result is.
   */
  public final boolean hasGivenLock() {
    ListLock lock = lock();
    return lock != null && lock.isGiven() && !(root() instanceof LiveList);
  }

  /** Makes a call that does not come through a generated method, under the lock if there is one. */
  public final <T> T atomically(Supplier<T> call) {
    ListLock lock = lock();
    return lock == null ? call.get() : lock.around(call);
  }

  public final BiFunction<Source, @Nullable Object[], @Nullable Object> handler(int slot) {
    return blueprint.handlers[slot].current();
  }

  public final SingleChanges singleChanges() {
    return blueprint.singleChanges.forGeneratedCode();
  }

  /** Generated code calls this at each read, since an element rule might be the reader. */
  public final void noteRead() {
    (this instanceof OwnedList owned ? owned : root()).markRead();
  }

  /** The whole list, as its rules know it. */
  public final RuledList ruled() {
    return root();
  }

  /** Whether it only serves {@code violations}. */
  public final boolean isAudited() {
    return (root().obstacles & RootList.AUDITED) != 0;
  }

  /** A copy for one change of a method that is {@code onCopy}. Nobody else may get it yet. */
  public final GuardedList startCopy() {
    return RootLists.draft(this);
  }

  /** The instance to return, now that the copy has had its change. */
  public final Object finishCopy(GuardedList draft) {
    return RootLists.finish((OwnedList) draft, this).instance();
  }

  public final Object serialForm() throws NotSerializableException {
    Mapping.requireLoaded(this);
    return blueprint.instances.serialForm(this);
  }

  /** What the methods of a {@linkplain Mapping role} are passed on to. */
  public final Object storage() {
    return Mapping.storageOf(this);
  }

  /** Where a cached method keeps its value until the next change. */
  public final CachedValue cachedValue(int slot, int slots) {
    requireFresh();
    if (!root().mayCache()) {
      return new CachedValue(0);
    }
    @Nullable CachedValue[] known = extras().cachedValues;
    if (known == null) {
      known = new CachedValue[slots];
      extras().cachedValues = known;
    }
    CachedValue value = known[slot];
    int stamp = root().cacheStamp();
    if (value == null || value.version != stamp) {
      value = new CachedValue(stamp);
      known[slot] = value;
    }
    return value;
  }

  /**
   * Runs the user's code, which gets {@code IllegalStateException} if it tries to change this list.
   */
  public final @Nullable Object withoutChanges(Function<Object, @Nullable Object> onInstance) {
    return root().reading(() -> onInstance.apply(instance()));
  }

  @Override
  public final Object derive(Table elements) {
    return result(elements).instance();
  }

  final GuardedList result(Table elements) {
    return RootLists.result(this, elements, isReadOnly());
  }

  @Override
  public final boolean tryEdit(Consumer<List<Object>> changes) {
    if (blueprint.hiddenMethods.names().contains("edit")) {
      return false;
    }
    return atomically(
        () -> {
          edit(changes);
          return true;
        });
  }

  @Override
  public final ListIterator<Object> listIterator() {
    return listIterator(0);
  }

  @Override
  public final ListIterator<Object> listIterator(int index) {
    if (this instanceof OwnedList owned && !readsSnapshots()) {
      requireGap(index, owned.length());
      return new TableIterator(owned, index);
    }
    List<Object> whole = root().contents();
    int size = this instanceof RootList ? whole.size() : size();
    requireGap(index, size);
    if (readsSnapshots()) {
      return new SnapshotIterator(this, index);
    }
    return isWrapped()
        ? new WrappedListIterator(this, whole, index, size)
        : new TableViewIterator(this, root(), index);
  }

  @Override
  public final Spliterator<Object> spliterator() {
    return new TableSpliterator(this);
  }

  @Override
  public final void delete(Function<Table, Positions> selector) {
    Gate.pass(this, () -> Patches.removalAt(this, selector));
  }

  @Override
  public final Table update(Function<Table, Positions> selector, Function<Object, ?> operator) {
    return KeyedChanges.update(this, selector, operator);
  }
}
