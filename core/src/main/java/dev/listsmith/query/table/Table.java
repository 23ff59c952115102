package dev.listsmith.query.table;

import dev.listsmith.query.kept.KeptAnswers;
import dev.listsmith.query.runtime.OutOfLine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one collection, with the indexes and tallies that follow each change to them.
 *
 * <p>As a {@code List} it is read-only; its own methods change it, and cannot fail half-way. Any
 * number of threads may read it, which includes sharing it and building its indexes and tallies.
 */
public final class Table extends ElementArray {
  private static final Object[] NOTHING = {};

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
    DECLARED_AT_ONCE
  }

  private final Indexing indexing;
  private volatile @Nullable Indexes indexes;
  private volatile @Nullable KeptAnswers keptAnswers;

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

  /** An independent table of the same elements, in constant time. */
  public Table snapshot() {
    if (shared < size) {
      shared = size;
    }
    return sharing(elements, size);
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

  public void append(Object element) {
    if (size < quickAppendsBelow) {
      elements[size++] = element;
    } else {
      OutOfLine.run(() -> appendWithUpkeep(element));
    }
  }

  private void appendWithUpkeep(Object element) {
    makeRoom(size, size + 1);
    Indexes kept = indexes;
    if (kept != null) {
      kept.splicing(size, size, new Object[] {element});
    } else if (keptAnswers == null) {
      quickAppendsBelow = elements.length;
    }
    elements[size++] = element;
    reportSplice(size - 1, size - 1, 1);
  }

  /** Puts one element in at a position. */
  public void insert(int at, Object element) {
    if (size < elements.length && isUnwatched(at)) {
      System.arraycopy(elements, at, elements, at + 1, size - at);
      elements[at] = element;
      size++;
    } else {
      OutOfLine.run(() -> spliceWithUpkeep(at, at, new Object[] {element}));
    }
  }

  /** Puts one element in the place of another. */
  public void replace(int at, Object element) {
    if (isUnwatched(at)) {
      elements[at] = element;
    } else {
      OutOfLine.run(() -> spliceWithUpkeep(at, at + 1, new Object[] {element}));
    }
  }

  /** Takes one element out. */
  @SuppressWarnings("NullAway") // only places past the size hold null
  public void delete(int at) {
    if (!isUnwatched(at)) {
      OutOfLine.run(() -> spliceWithUpkeep(at, at + 1, NOTHING));
      return;
    }
    if (at < --size) {
      System.arraycopy(elements, at + 1, elements, at, size - at);
    }
    elements[size] = null;
  }

  /** Whether a write from this position on is seen by no other table, and by no index or tally. */
  private boolean isUnwatched(int from) {
    return from >= shared && indexes == null && keptAnswers == null;
  }

  private void reportSplice(int from, int to, int added) {
    KeptAnswers answers = keptAnswers;
    if (answers != null) {
      answers.spliced(from, to, added);
    }
  }

  /** Replaces the elements from one position up to another. It may take over the given array. */
  public void splice(int from, int to, Object[] replacement) {
    if (indexes == null && keptAnswers == null) {
      makeRoomToSplice(from, to, replacement);
      write(from, to, replacement);
    } else {
      OutOfLine.run(() -> spliceWithUpkeep(from, to, replacement));
    }
  }

  private void spliceWithUpkeep(int from, int to, Object[] replacement) {
    makeRoomToSplice(from, to, replacement);
    Indexes kept = indexes;
    if (kept != null) {
      kept.splicing(from, to, replacement);
    }
    write(from, to, replacement);
    reportSplice(from, to, replacement.length);
  }

  /** Removes the elements at some positions, which ascend. */
  public void removeAt(Positions positions) {
    makeRoom(positions.get(0), size);
    Indexes kept = indexes;
    if (kept != null) {
      kept.removing(positions);
    }
    positions.closeGaps(elements, size);
    Arrays.fill(elements, size - positions.size(), size, null);
    size -= positions.size();
    KeptAnswers answers = keptAnswers;
    if (answers != null) {
      answers.removed(positions.size(), positions::get);
    }
  }

  /**
   * Forgets what the indexes and tallies hold, for when elements were mutated. Readers may do this.
   */
  public void dropWhatIsKept() {
    keptAnswers = null; // a reader that is building a tally finishes it for its own call alone
    Indexes kept = indexes;
    if (kept != null) {
      kept.drop();
    }
  }

  /** The index if it is built already. This does not count as wanting it. */
  public @Nullable Index builtIndex(IndexSpec spec) {
    Indexes kept = indexes;
    return kept == null ? null : kept.built(spec);
  }

  /** The index, if it is built or now worth building. */
  public @Nullable Index index(IndexSpec spec) {
    Index built = builtIndex(spec);
    return built != null || !mayIndex(spec) ? built : ownIndexes().want(spec, isEager(spec));
  }

  /** What {@link #index} would give, without counting as a use. */
  public @Nullable Index peekIndex(IndexSpec spec) {
    Index built = builtIndex(spec);
    return built != null || !mayIndex(spec) ? built : ownIndexes().peek(spec, isEager(spec));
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
    KeptAnswers answers = keptAnswers;
    if (answers != null || !asking) {
      return answers;
    }
    if (aggregatesAsked < UNCOUNTED_AGGREGATES) {
      aggregatesAsked++;
      return null;
    }
    return ownKeptAnswers();
  }

  private synchronized KeptAnswers ownKeptAnswers() {
    KeptAnswers answers = keptAnswers;
    if (answers == null) {
      answers = new KeptAnswers(this);
      keptAnswers = answers;
      quickAppendsBelow = 0;
    }
    return answers;
  }

  /** The indexes, or null if a table of this kind and the given size is better off without. */
  public @Nullable Indexes indexesAt(int expectedSize) {
    if (indexing == Indexing.NEVER || expectedSize < Indexes.SMALLEST_TABLE_FOR_A_KEY) {
      return null;
    }
    Indexes kept = indexes;
    return kept != null ? kept : ownIndexes();
  }

  private boolean isEager(IndexSpec spec) {
    return spec.isDeclared() && indexing == Indexing.DECLARED_AT_ONCE;
  }

  private synchronized Indexes ownIndexes() {
    Indexes kept = indexes;
    if (kept == null) {
      kept = new Indexes(this);
      indexes = kept;
      quickAppendsBelow = 0;
    }
    return kept;
  }
}
