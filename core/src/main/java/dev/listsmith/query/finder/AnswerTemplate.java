package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.table.CompositeKey;
import dev.listsmith.query.table.HashIndex;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.table.Windows;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers a busy finder, aggregate, grouping or other query without going through its plan, where
 * the plan would have nothing to choose: by one look into an index that has the whole answer, or by
 * a scan where there can be no index. It leaves every other call to the query. Only {@linkplain
 * Warming copies} of this class are used.
 */
final class AnswerTemplate implements Answer {
  private static final BusyQuery QUERY =
      Objects.requireNonNull(Warming.constantOf(MethodHandles.lookup(), BusyQuery.class));
  private static final ResultKind KIND = QUERY.resultKind();
  private static final boolean WANTS_FIRST =
      KIND == ResultKind.BOOLEAN || (KIND.isSingle() && QUERY.most() == 1);
  private static final boolean WANTS_COUNT = KIND == ResultKind.INT || KIND == ResultKind.LONG;

  private static final boolean HAS_CONDITIONS = !QUERY.plan().filter().leaves().isEmpty();
  private static final boolean TAKES_INT_KEY = ArgumentKey.isAnyInt(QUERY.plan().filter());

  /** Tested here first, so that a query on small tables has none of the code for indexes. */
  private static final int SMALLEST_INDEXED = QUERY.plan().smallestIndexedTable();

  private static final boolean SHAPE_TAKES_SORTS = QUERY.query().takesSorts();

  @Override
  public @Nullable Object byKey(Source source, @Nullable Object[] arguments) {
    ArgumentKey maker = QUERY.key();
    if (maker == null) {
      return UNANSWERED;
    }
    Table table = source.indexedTable();
    if (table != null
        && table.size() >= SMALLEST_INDEXED
        && table.builtIndex(maker.index()) instanceof HashIndex index
        && index.isExact()
        && isOurs(table, arguments)) {
      Object key =
          TAKES_INT_KEY && arguments[0] instanceof Integer same ? same : keyFrom(maker, arguments);
      if (key != null) {
        return lookUp(index, slotOf(key, index), QUERY.shape().given(arguments), source);
      }
    }
    return UNANSWERED;
  }

  /** The key, or null unless the arguments ask for exactly one, and need no conversion. */
  private static @Nullable Object keyFrom(ArgumentKey parts, @Nullable Object[] arguments) {
    Matcher matcher = parts.condition().matcher(arguments);
    Object first = matcher == null ? null : matcher.key();
    if (first == null || !parts.index().canLookUp(first)) {
      return null;
    } else if (parts.rest() == null) {
      return first;
    }
    Object others = keyFrom(parts.rest(), arguments);
    return others == null ? null : new CompositeKey(first, others);
  }

  /**
   * As {@link HashIndex#slotOf(Object)}, but here the JIT sees only one class for each part of the
   * key.
   */
  private static int slotOf(Object key, HashIndex index) {
    if (key instanceof Integer small) {
      return index.slotOf(small.intValue());
    }
    int hash =
        key instanceof CompositeKey parts
            ? CompositeKey.hashOf(parts.first().hashCode(), parts.rest().hashCode())
            : key.hashCode();
    int slot = index.firstWithHash(hash);
    while (slot >= 0 && !isSame(key, index.keyAt(slot))) {
      slot = index.nextWithHash(hash, slot);
    }
    return slot;
  }

  private static boolean isSame(Object key, @Nullable Object filed) {
    return key instanceof CompositeKey parts
        ? filed instanceof CompositeKey other
            && parts.first().equals(other.first())
            && parts.rest().equals(other.rest())
        : key.equals(filed);
  }

  /**
   * Whether this class may answer the call. The query itself must if there are sorts that the shape
   * does not expect, or if the table is large enough to have a tally or an index for the result.
   */
  private static boolean isOurs(@Nullable Table table, @Nullable Object[] arguments) {
    return (arguments.length == QUERY.arity() || SHAPE_TAKES_SORTS)
        && (table == null || table.size() < QUERY.generalFrom());
  }

  @Override
  public @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Table table = source.indexedTable();
    if (isOurs(table, arguments)) {
      BusyQuery.Shape shape = QUERY.shape().given(arguments);
      if (!HAS_CONDITIONS) {
        return shape.of(table != null ? table : source.table(), source);
      } else if (table == null) {
        if (WANTS_FIRST) {
          return firstInPieces(source, matchers);
        } else if (QUERY.most() == Integer.MAX_VALUE) {
          return scan(source.table(), matchers, shape, source);
        }
      } else if ((table.size() < SMALLEST_INDEXED || !QUERY.plan().mayUseIndex(table))
          && (!WANTS_COUNT || table.size() < Indexes.SMALLEST_TABLE)) {
        return scan(table, matchers, shape, source); // a count of more elements may be kept
      }
    }
    return QUERY.query().answer(source, matchers, arguments);
  }

  private static @Nullable Object scan(
      Table table, Matcher[] matchers, BusyQuery.Shape shape, Source source) {
    if (WANTS_FIRST) {
      int position = QUERY.scanner().next(table, 0, table.size(), matchers);
      return position < 0 ? notFound() : found(table.at(position));
    }
    return WANTS_COUNT
        ? KIND.ofCount(QUERY.scanner().count(table, matchers))
        : shape.of(QUERY.scanner().elements(table, matchers, QUERY.most()), source);
  }

  private static @Nullable Object firstInPieces(Source source, Matcher[] matchers) {
    Iterable<Table> pieces = source.pieces();
    List<Object> list = pieces instanceof Windows windows ? windows.inPlace() : null;
    if (list != null) {
      int position = QUERY.scanner().firstIn(list, matchers);
      return position < 0 ? notFound() : found(list.get(position));
    }
    for (Table piece : pieces) {
      int position = QUERY.scanner().next(piece, 0, piece.size(), matchers);
      if (position >= 0) {
        return found(piece.at(position));
      }
    }
    return notFound();
  }

  private static @Nullable Object found(@Nullable Object element) {
    if (KIND == ResultKind.OPTIONAL && element != null) {
      return Optional.of(element); // with no empty one in its way, the JIT need not allocate it
    }
    return KIND == ResultKind.BOOLEAN ? (Object) true : KIND.ofFirst(element, QUERY.query());
  }

  private static @Nullable Object notFound() {
    return KIND == ResultKind.BOOLEAN ? (Object) false : KIND.ofFirst(null, QUERY.query());
  }

  private static @Nullable Object lookUp(
      HashIndex index, int slot, BusyQuery.Shape shape, Source source) {
    index.creditLookUp(WANTS_FIRST ? 1 : QUERY.most(), slot);
    if (WANTS_FIRST) {
      return slot < 0 ? notFound() : found(index.first(slot));
    }
    return WANTS_COUNT
        ? KIND.ofCount(index.count(slot))
        : shape.of(index.first(slot, QUERY.most()), source);
  }
}
