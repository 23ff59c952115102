package dev.listsmith.query.table;

import static dev.listsmith.query.table.Splices.NOTHING;

import dev.listsmith.query.jit.OutOfLine;
import java.util.Arrays;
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

  /** When a table builds indexes and tallies. */
  private enum Indexing {
    /** A short-lived copy of a list that we do not own. */
    NEVER,
    /** A result, which may be dropped after one query. */
    WHEN_IT_PAYS,
    /** As above, but a declared index is built when it is first wanted. */
    DECLARED_AT_ONCE,
    /** A table for one call, during which no element changes, so that any key may be indexed. */
    FROZEN
  }

  private Indexing indexing;

  /**
   * Counts up to {@link #UNCOUNTED_AGGREGATES}. Racing readers may lose a count, which does no
   * harm.
   */
  private int aggregatesAsked;

  private Table(Object[] elements, int size, int shared, Indexing indexing) {
    super(elements, size, shared);
    this.indexing = indexing;
  }

  /** An empty table for a collection that a factory makes, as opposed to the result of a query. */
  public static Table lasting() {
    return new Table(NOTHING, 0, 0, Indexing.DECLARED_AT_ONCE);
  }

  /** An empty table for one call, in which no element is mutated. */
  public static Table frozen() {
    return new Table(NOTHING, 0, 0, Indexing.FROZEN);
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
    return new Table(elements, size, 0, Indexing.WHEN_IT_PAYS);
  }

  /** A table for one query, which takes over an array. */
  public static Table passing(Object[] elements) {
    return new Table(elements, elements.length, 0, Indexing.NEVER);
  }

  static Table sharing(Object[] elements, int size) {
    return new Table(elements, size, Integer.MAX_VALUE, Indexing.WHEN_IT_PAYS);
  }

  /** An independent table of the same elements. It takes constant time, unless on trial. */
  public Table snapshot() {
    if (onTrial) {
      return owning(toArray()); // taking the change back must not have to copy a shared array
    } else if (shared < size) {
      shared = size;
    }
    return sharing(elements, size);
  }

  /**
   * A copy that is about to be changed once, with room for one more element. No index could pay for
   * that, so it builds none until {@link #finishDraft}.
   */
  @SuppressWarnings("NullAway") // only places past the size hold null
  public Table draft() {
    Object[] own = Arrays.copyOf(elements, size + 1);
    own[size] = null; // what the array's other owner has appended is none of ours
    Table draft = new Table(own, size, 0, Indexing.NEVER);
    draft.quickAppendsBelow = own.length;
    return draft;
  }

  public void finishDraft() {
    indexing = Indexing.WHEN_IT_PAYS;
  }

  /** The elements at the given positions, as a result. */
  public Table pick(Positions positions) {
    if (positions.areOneRun()) {
      return owning(
          Arrays.copyOfRange(elements, positions.get(0), positions.get(0) + positions.size()));
    }
    Object[] picked = new Object[positions.size()];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = elements[positions.get(i)];
    }
    return owning(picked);
  }

  /**
   * Makes a change, whole or not at all, whatever is thrown.
   *
   * @param change the table may take over its entering elements
   * @param judge runs while the table shows the change, and throws to have it taken back
   */
  @SuppressWarnings("NullAway") // only places past the size hold null
  public void change(Splices change, @Nullable Runnable judge) {
    if (judge == null
        || change.entering.length != 1
        || change.at(0) != size
        || size >= quickAppendsBelow) {
      write(change, judge);
      return;
    }
    // The commonest change, in a form that is short enough for the JIT to inline with its judge.
    elements[size++] = change.entering[0];
    try {
      onTrial = true;
      judge.run();
    } catch (Throwable refusal) {
      elements[--size] = null;
      followers = null; // any that the judge made has seen the element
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

  // These write at once if nobody needs to know, with no call between their first write and their
  // last.

  public void append(Object element) {
    if (size < quickAppendsBelow) {
      elements[size++] = element;
    } else {
      OutOfLine.run(() -> write(Splices.of(size, NOTHING, new Object[] {element}), null));
    }
  }

  /** Puts one element in at a position. */
  public void insert(int at, Object element) {
    if (size < elements.length && isUnwatched(at)) {
      System.arraycopy(elements, at, elements, at + 1, size - at);
      elements[at] = element;
      size++;
    } else {
      write(Splices.of(at, NOTHING, new Object[] {element}), null);
    }
  }

  /** Puts one element in the place of another. */
  public void replace(int at, Object element) {
    if (isUnwatched(at)) {
      elements[at] = element;
    } else {
      write(Splices.of(at, new Object[] {elements[at]}, new Object[] {element}), null);
    }
  }

  /** Takes one element out. */
  @SuppressWarnings("NullAway") // only places past the size hold null
  public void delete(int at) {
    if (!isUnwatched(at)) {
      write(Splices.of(at, new Object[] {elements[at]}, NOTHING), null);
      return;
    }
    if (at < size - 1) {
      System.arraycopy(elements, at + 1, elements, at, size - 1 - at);
    }
    elements[--size] = null;
  }

  /** Whether a write from this position on is seen by no other table, and by no follower. */
  private boolean isUnwatched(int from) {
    return from >= shared && followers == null;
  }

  /**
   * Forgets what the indexes and tallies hold, for when elements were mutated. Readers may do this.
   */
  public void dropWhatIsKept() {
    Followers kept = followers;
    if (kept != null) {
      kept.dropAll();
    }
  }

  /** The index if it is built already. This does not count as wanting it. */
  public @Nullable Index builtIndex(IndexSpec spec) {
    Followers kept = followers;
    return kept == null ? null : kept.indexes.built(spec);
  }

  /** The index, if it is built or now worth building. */
  public @Nullable Index index(IndexSpec spec) {
    Index built = builtIndex(spec);
    return built != null || !mayIndex(spec)
        ? built
        : ownFollowers().indexes.want(spec, isEager(spec));
  }

  /** What {@link #index} would give, without counting as a use. */
  public @Nullable Index peekIndex(IndexSpec spec) {
    Index built = builtIndex(spec);
    return built != null || !mayIndex(spec)
        ? built
        : ownFollowers().indexes.peek(spec, isEager(spec));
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
  public @Nullable KeptAnswers keptAnswers(boolean asking) {
    if (indexing == Indexing.NEVER || size < Indexes.SMALLEST_TABLE) {
      return null;
    }
    Followers kept = followers;
    KeptAnswers answers = kept == null ? null : kept.answers();
    if (answers != null || !asking) {
      return answers;
    }
    if (aggregatesAsked < UNCOUNTED_AGGREGATES) {
      aggregatesAsked++;
      return null;
    }
    return ownFollowers().ownAnswers();
  }

  /** The indexes, or null if a table of this kind and the given size is better off without. */
  public @Nullable Indexes indexesAt(int expectedSize) {
    if (indexing == Indexing.NEVER || expectedSize < Indexes.SMALLEST_TABLE_FOR_A_KEY) {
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
      quickAppendsBelow = 0;
      followers = kept;
    }
    return kept;
  }
}
