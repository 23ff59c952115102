package dev.listsmith.query.table;

import static dev.listsmith.query.table.Splices.NOTHING;

import dev.listsmith.query.jit.OutOfLine;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one collection, with the indexes and tallies that follow each change to them.
 *
 * <p>As a {@code List} it is read-only; its own methods change it, and cannot fail half-way. Any
 * number of threads may read it, which includes sharing it and building its indexes and tallies.
 */
public final class Table extends ElementArray {

  /**
   * How many aggregates a table answers before it starts to consider tallies. Most results are
   * summed up only once or twice, and should not pay for that bookkeeping.
   */
  private static final int UNCOUNTED_AGGREGATES = 2;

  private static final int IN_ORDER = 0x40;

  /** When a table builds indexes and tallies. An enum would make every table a quarter larger. */
  private static final class Indexing {
    /** A short-lived copy of a list that we do not own. */
    static final byte NEVER = 0;

    /** A result, which may be dropped after one query. */
    static final byte WHEN_IT_PAYS = 1;

    /** As above, but a declared index is built when it is first wanted. */
    static final byte DECLARED_AT_ONCE = 2;

    /** A table for one call, during which no element changes, so that any key may be indexed. */
    static final byte FROZEN = 3;
  }

  private byte indexing;

  /**
   * The bit {@link #IN_ORDER}, and a count up to {@link #UNCOUNTED_AGGREGATES}, in one byte to keep
   * tables small. Racing readers may lose a count or the bit, which costs only time.
   */
  private byte notes;

  private Table(Object[] elements, int front, int size, byte sharing, byte indexing) {
    super(elements, front, size, sharing);
    this.indexing = indexing;
  }

  /** An empty table for a collection that a factory makes, as opposed to the result of a query. */
  public static Table lasting() {
    return new Table(NOTHING, 0, 0, OWN, Indexing.DECLARED_AT_ONCE);
  }

  /** An empty table for one call, in which no element is mutated. */
  public static Table frozen() {
    return new Table(NOTHING, 0, 0, OWN, Indexing.FROZEN);
  }

  /** Whether it was found to keep the order of its list's type, by keys that cannot change. */
  public boolean isKnownInOrder() {
    return (notes & IN_ORDER) != 0;
  }

  /** Whoever says so must see to it that each later change keeps the order, or take it back. */
  public void setKnownInOrder(boolean known) {
    notes = (byte) (known ? notes | IN_ORDER : notes & ~IN_ORDER);
  }

  public boolean isFrozen() {
    return indexing == Indexing.FROZEN;
  }

  /** A result that takes over an array. */
  public static Table owning(Object[] elements) {
    return owning(elements, elements.length);
  }

  /** A result that takes over the start of an array. */
  public static Table owning(Object[] elements, int size) {
    return new Table(elements, 0, size, OWN, Indexing.WHEN_IT_PAYS);
  }

  /** A table for one query, which takes over an array. */
  public static Table passing(Object[] elements) {
    return new Table(elements, 0, elements.length, OWN, Indexing.NEVER);
  }

  static Table sharing(Object[] elements, int size) {
    return new Table(elements, 0, size, BORROWED, Indexing.WHEN_IT_PAYS);
  }

  /** An independent table of the same elements. */
  public Table snapshot() {
    return slice(0, size);
  }

  /**
   * An independent table of a range of the elements. It shares the array, unless it is so small a
   * part that it should not keep the rest alive.
   */
  public Table slice(int from, int to) {
    // Taking back a change that is on trial must not have to copy a shared array.
    if (onTrial || sharing == GLIMPSED || !isWorthSharing(to - from)) {
      return owning(toArray(from, to));
    } else if (sharing == OWN) {
      sharing = LENT;
    }
    return new Table(elements, front + from, to - from, BORROWED, Indexing.WHEN_IT_PAYS);
  }

  private boolean isWorthSharing(int count) {
    return count > 0 && (count == size || elements.length > SMALL_ARRAY) && !isTooRoomyFor(count);
  }

  /** A range of the elements, for one query. It is good only until this table next changes. */
  public Table glimpse(int from, int to) {
    return new Table(elements, front + from, to - from, GLIMPSED, Indexing.NEVER);
  }

  /**
   * A copy that is about to be changed once, with room for one more element. No index could pay for
   * that, so it builds none until {@link #finishDraft}.
   */
  public Table draft() {
    Object[] own = new Object[size + 1];
    copyTo(0, own, 0, size);
    return new Table(own, 0, size, OWN, Indexing.NEVER);
  }

  public void finishDraft() {
    indexing = Indexing.WHEN_IT_PAYS;
  }

  /** The elements at the given positions, as a result. */
  public Table pick(Positions positions) {
    if (positions.areOneRun()) {
      return owning(toArray(positions.get(0), positions.get(0) + positions.size()));
    }
    Object[] picked = new Object[positions.size()];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = at(positions.get(i));
    }
    return owning(picked);
  }

  /**
   * Makes a change, whole or not at all, whatever is thrown.
   *
   * @param change the table may take over its entering elements
   * @param judge runs while the table shows the change, and throws to have it taken back
   */
  public void change(Splices change, @Nullable Runnable judge) {
    boolean appendsOne = change.entering.length == 1 && change.at(0) == size;
    if (judge == null || !appendsOne || !tryAppend(change.entering[0], Runnable::run, judge)) {
      write(change, judge);
    }
  }

  /**
   * The commonest change, in a form that is short enough for the JIT to inline with its judge.
   *
   * @return false, with nothing done, if it takes more than to store the element
   */
  @SuppressWarnings("NullAway") // only slots outside the elements hold null
  public <T> boolean tryAppend(Object element, Consumer<T> judge, T outcome) {
    if (!mayJustAppend() && !growsToAppend()) {
      return false;
    }
    elements[front + size++] = element;
    try {
      onTrial = true;
      judge.accept(outcome);
      return true;
    } catch (Throwable refusal) {
      elements[front + --size] = null;
      if (followers != null) {
        followers = null; // any that the judge made has seen the element
        Followers unused = ownFollowers(); // or each refusal would build, and lose, them again
      }
      throw refusal;
    } finally {
      onTrial = false;
    }
  }

  /** Takes over the first elements of a table that is empty. */
  public void fill(Object[] first) {
    if (followers == null) {
      adopt(first);
      size = first.length;
    } else {
      write(Splices.of(0, NOTHING, first), null);
    }
  }

  /** Drops all elements, and all that followed them. */
  public void letGo() {
    adopt(NOTHING);
    size = 0;
    followers = null;
  }

  // These write at once if nobody needs to know, with no call between their first write and their
  // last.

  public void append(Object element) {
    if (mayJustAppend()) {
      elements[front + size++] = element;
    } else {
      OutOfLine.run(() -> appendSlowly(element));
    }
  }

  private void appendSlowly(Object element) {
    if (growsToAppend()) {
      elements[size++] = element;
    } else {
      write(Splices.of(size, NOTHING, new Object[] {element}), null);
    }
  }

  private boolean mayJustAppend() {
    return front + size < elements.length && sharing < BORROWED && followers == null;
  }

  /** Makes room, if the want of it is all that keeps an append from just storing its element. */
  private boolean growsToAppend() {
    if (size < elements.length || followers != null) {
      return false;
    }
    moveWithRoom(0, 1);
    return true;
  }

  /** Puts one element in at a position. */
  public void insert(int at, Object element) {
    if (front + size < elements.length && isUnwatched() && isNearerTheEnd(at)) {
      int slot = front + at;
      System.arraycopy(elements, slot, elements, slot + 1, size - at);
      elements[slot] = element;
      size++;
    } else {
      write(Splices.of(at, NOTHING, new Object[] {element}), null);
    }
  }

  /** Puts one element in the place of another. */
  public void replace(int at, Object element) {
    if (isUnwatched()) {
      elements[front + at] = element;
    } else {
      write(Splices.of(at, new Object[] {at(at)}, new Object[] {element}), null);
    }
  }

  /** Takes one element out. */
  @SuppressWarnings("NullAway") // only slots outside the elements hold null
  public void delete(int at) {
    int slot = front + at;
    if (!isUnwatched() || isTooRoomyFor(size - 1) || !(at == 0 || isNearerTheEnd(at))) {
      write(Splices.of(at, new Object[] {elements[slot]}, NOTHING), null);
    } else if (at == 0 && size > 1) {
      elements[front++] = null;
      size--;
    } else {
      if (at < size - 1) {
        System.arraycopy(elements, slot + 1, elements, slot, size - 1 - at);
      }
      elements[front + --size] = null;
    }
  }

  private boolean isNearerTheEnd(int at) {
    return size - at <= Math.max(at, FEW);
  }

  /** Whether a write is seen by no other table, and by no follower. */
  private boolean isUnwatched() {
    return sharing == OWN && followers == null;
  }

  /**
   * Forgets what the indexes and tallies hold, for when elements were mutated. Readers may do this.
   */
  public void dropWhatIsKept() {
    setKnownInOrder(false);
    Followers kept = followers;
    if (kept != null) {
      kept.budget.dropAll();
    }
  }

  /** The index if it is built already. */
  public @Nullable Index builtIndex(IndexSpec spec) {
    Followers kept = followers;
    return kept == null ? null : kept.budget.index(spec);
  }

  /** The index, if it is built or now worth building. */
  public @Nullable Index index(IndexSpec spec) {
    Index built = builtIndex(spec);
    return built != null || !mayIndex(spec)
        ? built
        : ownFollowers().indexes.buildIfDue(spec, isEager(spec));
  }

  /** False for a table that is too small, or too short-lived, for the index. */
  public boolean mayIndex(IndexSpec spec) {
    return isEager(spec) || (indexing != Indexing.NEVER && size >= Indexes.SMALLEST_TABLE);
  }

  /**
   * The aggregates that follow this table, or null while it is too small or too seldom asked.
   *
   * @param asking whether this counts as asking for an aggregate
   */
  public @Nullable Tallies tallies(boolean asking) {
    if (indexing == Indexing.NEVER || size < Indexes.SMALLEST_TABLE) {
      return null;
    }
    Followers kept = followers;
    byte noted = notes;
    if (kept == null && asking && (noted & ~IN_ORDER) < UNCOUNTED_AGGREGATES) {
      notes = (byte) (noted + 1);
    } else if (kept == null && asking) {
      kept = ownFollowers();
    }
    return kept == null ? null : kept.tallies;
  }

  /** The indexes, or null if a table of this kind and the given size is better off without. */
  public @Nullable Indexes indexesAt(int expectedSize) {
    if (indexing == Indexing.NEVER || expectedSize < Indexes.SMALLEST_TABLE) {
      return null;
    }
    Followers kept = followers;
    return (kept != null ? kept : ownFollowers()).indexes;
  }

  private boolean isEager(IndexSpec spec) {
    return spec.isDeclared() && indexing == Indexing.DECLARED_AT_ONCE;
  }

  private synchronized Followers ownFollowers() {
    Followers kept = followers;
    if (kept == null) {
      kept = new Followers(this);
      followers = kept;
    }
    return kept;
  }
}
