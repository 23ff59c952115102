package dev.listsmith.query.finder;

import dev.listsmith.query.Sort;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.Parameters;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A query that is run by name. */
final class QueryCall implements Call {
  private final Query query;

  private final List<Node.Leaf> regexes;

  /** The class of the property of a final {@code In}; null if the name does not end with one. */
  private final @Nullable Class<?> lastIn;

  /** How many arguments it takes, if their number is all that there is to check; or else -1. */
  private final int plainArity;

  QueryCall(Query query) {
    if (query.changes()) {
      throw Refusals.changeByName();
    }
    List<Node.Leaf> leaves = query.filter().leaves();
    this.query = query;

    this.regexes =
        leaves.stream().filter(leaf -> leaf.clause().operator() == Operator.MATCHES).toList();
    this.lastIn =
        leaves.stream()
            .filter(leaf -> leaf.clause().arity() > 0)
            .reduce((earlier, later) -> later)
            .filter(leaf -> leaf.clause().operator() == Operator.IN)
            .map(leaf -> leaf.path().type().boxed())
            .orElse(null);
    this.plainArity = regexes.isEmpty() && lastIn == null ? query.filter().arity() : -1;
  }

  /** The number of arguments before any trailing sorts. */
  static int arityOf(@Nullable Object[] arguments) {
    int arity = arguments.length;
    while (arity > 0 && isSort(arguments[arity - 1])) {
      arity--;
    }
    return arity;
  }

  private static boolean isSort(@Nullable Object argument) {
    return argument instanceof Sort || argument instanceof Sort[];
  }

  /** Whether it is the same reading of its name as another. */
  boolean readsAs(Query other) {
    return query.paths().equals(other.paths());
  }

  /** Whether it names no property, as a query by type does, so that no allow-list concerns it. */
  boolean namesNoProperty() {
    return query.isByType();
  }

  boolean takes(int given) {
    int arity = query.filter().arity();
    return given == arity || (lastIn != null && given >= arity - 1);
  }

  @Override
  public @Nullable Object run(Source source, @Nullable Object[] arguments) {
    return query.run(source, checked(arguments));
  }

  @Override
  public String explain(Source source, @Nullable Object[] arguments) {
    return query.explain(source, checked(arguments));
  }

  private @Nullable Object[] checked(@Nullable Object[] arguments) {
    return arguments.length == plainArity && arityOf(arguments) == plainArity
        ? arguments
        : checkedInFull(arguments);
  }

  private @Nullable Object[] checkedInFull(@Nullable Object[] arguments) {
    int given = arityOf(arguments);
    if (!takes(given)) {
      throw Parameters.wrongCount(query.filter(), given);
    }
    for (int i = 0; i < regexes.size(); i++) {
      Node.Leaf regex = regexes.get(i);
      if (!(Optionals.unwrap(arguments[regex.firstArgument()]) instanceof Pattern)) {
        throw new Mismatch(
            "a regular expression for "
                + regex.path()
                + " must be a compiled Pattern here, since text could take exponential time.");
      }
    }
    if (given < arguments.length && !query.isSortable()) {
      throw Refusals.idleSort();
    }
    return lastIn != null ? gathered(arguments, given, lastIn) : arguments;
  }

  /** A file's {@code Path} can be iterated, but is one value to a property that is a path. */
  private static boolean isOneValue(Object argument, Class<?> property) {
    return Iterable.class.isAssignableFrom(property) && property.isInstance(argument);
  }

  /** Puts the varargs of a final {@code In} into one list. */
  private @Nullable Object[] gathered(@Nullable Object[] arguments, int given, Class<?> property) {
    int last = query.filter().arity() - 1;
    if (given == last + 1) {
      Object only = Optionals.unwrap(arguments[last]);
      if (only == null
          || only instanceof Collection<?>
          || (Values.isMany(only.getClass()) && !isOneValue(only, property))) {
        return arguments;
      }
    }
    List<@Nullable Object> all = new ArrayList<>(Arrays.asList(arguments));
    all.subList(last, given).clear();
    all.add(last, Arrays.asList(arguments).subList(last, given));
    return all.toArray();
  }
}
