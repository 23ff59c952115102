package dev.listsmith.query.name;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.SortKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Parses conditions and sort keys. It backtracks, but reads each place in a name only once. */
final class TailParser {
  /** The words after a path, and all that follows them. */
  private record Rest(
      Operator operator, boolean negated, boolean ignoreCase, boolean and, Tail tail) {}

  private final String name;
  private final PathReader paths;
  private final Map<Integer, Readings<Tail>> conditions = new HashMap<>();
  private final Map<Integer, Readings<Rest>> rests = new HashMap<>();
  private final OrderParser orders;
  private final OrderParser literalOrders;

  TailParser(String name, PathReader paths) {
    this.name = name;
    this.paths = paths;
    this.orders = new OrderParser(name, paths, /* readsOptions= */ true);
    this.literalOrders = new OrderParser(name, paths, /* readsOptions= */ false);
  }

  /** Reads {@code [By conditions] [OrderBy keys]} up to the end of the name. */
  Readings<Tail> tail(int at) {
    Readings<Tail> tails = ending(at, false);
    int by = after(at, "By");
    if (by >= 0 && by < name.length()) {
      tails.offerAll(ending(by, false));
      tails.offerAll(conditions(by));
    }
    return tails;
  }

  private Readings<Tail> conditions(int at) {
    return once(
        conditions,
        at,
        found -> {
          for (Map.Entry<Integer, Readings<String>> path : paths.at(at).entrySet()) {
            found.offer(path.getValue(), rest(path.getKey()), TailParser::join);
          }
        });
  }

  private static Tail join(String path, Rest rest) {
    return rest.tail()
        .withFirst(
            new Filter.Clause(path, rest.operator(), rest.negated(), rest.ignoreCase()),
            rest.and());
  }

  /** Reads {@code [IgnoreCase] [Is] [Not] [operator] [IgnoreCase]}, and on to the end. */
  private Readings<Rest> rest(int at) {
    return once(
        rests,
        at,
        found -> {
          int folded = afterIgnoreCase(at, "");
          int is = after(Math.max(at, folded), "Is");
          int beforeNot = Math.max(Math.max(at, folded), is);
          int not = after(beforeNot, "Not");
          for (Operator operator : Operator.values()) {
            for (String spelling : operator.spellings()) {
              int end = after(Math.max(beforeNot, not), spelling);
              if (end >= 0) {
                int foldedLate = folded >= 0 ? -1 : afterIgnoreCase(end, "");
                Rest words =
                    new Rest(operator, not >= 0, folded >= 0 || foldedLate >= 0, false, Tail.EMPTY);
                afterCondition(Math.max(end, foldedLate), Readings.of(words), found);
              }
            }
          }
        });
  }

  private void afterCondition(int at, Readings<Rest> words, Readings<Rest> found) {
    int and = after(at, "And");
    int next = Math.max(and, after(at, "Or"));
    int all = afterIgnoreCase(at, "All");
    Readings<Tail> tails = next >= 0 ? conditions(next) : ending(Math.max(at, all), all >= 0);
    found.offer(words, tails, (rest, tail) -> followedBy(rest, and >= 0, tail));
  }

  private static Rest followedBy(Rest rest, boolean and, Tail tail) {
    return new Rest(rest.operator(), rest.negated(), rest.ignoreCase(), and, tail);
  }

  /** Reads {@code [OrderBy keys]} up to the end. */
  private Readings<Tail> ending(int at, boolean allIgnoreCase) {
    Readings<Tail> found = new Readings<>();
    int keys = after(at, "OrderBy");
    if (at == name.length()) {
      found.offer(0, new Tail(List.of(), allIgnoreCase, List.of()));
    } else if (keys >= 0) {
      found.offer(
          Readings.of(allIgnoreCase),
          orders.keys(keys),
          (all, order) -> new Tail(List.of(), all, order, withoutOptions(keys, order)));
    }
    return found;
  }

  /** How the same words read if none is an option, as where a map has a key "dueNullsLast". */
  private List<SortKey> withoutOptions(int at, List<SortKey> order) {
    for (SortKey key : order) {
      if (key.hasOptions()) {
        List<List<SortKey>> readings = literalOrders.keys(at).values();
        return readings.isEmpty() ? List.of() : readings.get(0);
      }
    }
    return List.of();
  }

  private int afterIgnoreCase(int at, String prefix) {
    return Math.max(after(at, prefix + "IgnoreCase"), after(at, prefix + "IgnoringCase"));
  }

  private int after(int at, String keyword) {
    return Spelling.after(name, at, keyword);
  }

  /**
   * Reads a place once and remembers the result. {@code computeIfAbsent} would forbid the
   * recursion.
   */
  private static <T> Readings<T> once(
      Map<Integer, Readings<T>> known, int at, Consumer<Readings<T>> reader) {
    Readings<T> found = known.get(at);
    if (found == null) {
      found = new Readings<>();
      reader.accept(found);
      known.put(at, found);
    }
    return found;
  }
}
