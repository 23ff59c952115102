package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.runtime.Handles;
import dev.listsmith.query.runtime.Invoker;
import dev.listsmith.query.scan.Loops;
import dev.listsmith.query.scan.Scan;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Numbers;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks through a list for the holder of a unique key that has no index.
 *
 * <p>Making each element's key would allocate and hash. Instead its values are compared as they
 * are, in a {@link Scan}, which becomes the loop that a user would write. The comparison only
 * sifts: it lets through every value that has the same key and, rarely, another. The caller has the
 * last word.
 */
public final class KeyScan {
  private static final int BUFFER = 32;

  private final Path[] paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;
  private final Scan scan;
  private final Sifter sifter;

  public KeyScan(List<Path> paths, boolean ignoreCase) {
    this.paths = paths.toArray(new Path[0]);
    this.types = new Class<?>[paths.size()];
    List<Node.Leaf> leaves = new ArrayList<>();
    for (Path path : paths) {
      types[leaves.size()] = path.type().boxed();
      Filter.Clause clause = new Filter.Clause(path.toString(), Operator.EQUALS, false, ignoreCase);
      leaves.add(new Node.Leaf(clause, path, leaves.size(), leaves.size()));
    }
    this.ignoreCase = ignoreCase;
    this.scan = new Scan(new Node.Branch(/* all= */ true, List.copyOf(leaves)));
    this.sifter = new Sifter(this, null, scan);
  }

  /** The first element outside a range that has these values and passes a test, or null. */
  public @Nullable Object find(
      List<Object> list, int skipFrom, int skipTo, Object[] values, Predicate<Object> confirms) {
    Matcher[] sieves = new Matcher[values.length];
    for (int i = 0; i < values.length; i++) {
      sieves[i] = sieveFor(values[i], types[i]);
    }
    Search search = new Search(sieves, confirms);
    if (list instanceof Table table) {
      Object before = search.in(table.array(), 0, skipFrom);
      return before != null ? before : search.in(table.array(), skipTo, table.size());
    }
    Object[] buffer = new Object[BUFFER];
    int filled = 0;
    int position = 0;
    for (Object element : list) {
      if (position < skipFrom || position >= skipTo) {
        buffer[filled++] = element;
      }
      position++;
      if (filled == BUFFER) {
        Object found = search.in(buffer, 0, filled);
        if (found != null) {
          return found;
        }
        filled = 0;
      }
    }
    return search.in(buffer, 0, filled);
  }

  /** The sifter that suits a key which is seldom checked. */
  public Sifter sifter() {
    return sifter;
  }

  /**
   * A sifter whose getter and loop the JIT can inline where it is a constant. For busy code only.
   */
  public Sifter ownSifter() {
    return paths[0].isKnown()
        ? new Sifter(this, Handles.invoker(paths[0].handle()), scan.own())
        : sifter;
  }

  /**
   * Clears one element against a table, with next to nothing allocated.
   *
   * @param firstValue reads the first part of an element's key, which is mostly the only one
   */
  public record Sifter(KeyScan owner, @Nullable Invoker firstValue, Loops loops) {
    /** Whether it is certain that no element of a table, outside a range, has this one's key. */
    public boolean rulesOut(Object element, Table table, int skipFrom, int skipTo) {
      Object first =
          firstValue != null ? firstValue.invoke(element, null) : owner.paths[0].value(element);
      Matcher[] sieves = first == null ? null : owner.sievesFor(first, element);
      return sieves == null
          || ((skipFrom == 0 || loops.next(table.array(), 0, skipFrom, sieves) < 0)
              && (skipTo == table.size()
                  || loops.next(table.array(), skipTo, table.size(), sieves) < 0));
    }
  }

  /** Null if a part of the key is, since such a key never clashes. */
  private Matcher @Nullable [] sievesFor(Object first, Object element) {
    Matcher[] sieves = new Matcher[paths.length];
    sieves[0] =
        first instanceof String text ? new SameText(text, ignoreCase) : sieveFor(first, types[0]);
    for (int i = 1; i < sieves.length; i++) {
      Object value = paths[i].value(element);
      if (value == null) {
        return null;
      }
      sieves[i] = sieveFor(value, types[i]);
    }
    return sieves;
  }

  private final class Search {
    private final Matcher[] sieves;
    private final Predicate<Object> confirms;

    Search(Matcher[] sieves, Predicate<Object> confirms) {
      this.sieves = sieves;
      this.confirms = confirms;
    }

    @Nullable Object in(Object[] elements, int from, int to) {
      int position = scan.next(elements, from, to, sieves);
      while (position >= 0 && !confirms.test(elements[position])) {
        position = scan.next(elements, position + 1, to, sieves);
      }
      return position < 0 ? null : elements[position];
    }
  }

  @SuppressWarnings("JavaUtilDate") // a user's key may be one
  private Matcher sieveFor(Object value, Class<?> type) {
    Class<?> own = value.getClass();
    if (Numbers.isWhole(type)) {
      return new SameWhole(((Number) value).longValue());
    } else if (type == Double.class || type == Float.class) {
      return new SameFraction(((Number) value).doubleValue());
    } else if (value instanceof CharSequence) {
      return new SameText(value.toString(), ignoreCase);
    } else if (value instanceof BigDecimal decimal) {
      return other ->
          other instanceof BigDecimal same ? decimal.compareTo(same) == 0 : other instanceof Number;
    } else if (value instanceof Number number) {
      Matcher sameValue = new SameFraction(number.doubleValue());
      return other -> other instanceof Number && (other.getClass() != own || sameValue.test(other));
    } else if (value instanceof Date date) {
      long time = date.getTime();
      return other ->
          other instanceof Date same ? same.getTime() == time : other instanceof Instant;
    } else if (own.isArray()) {
      return other ->
          other != null && (other.getClass() != own || Objects.deepEquals(value, other));
    }
    // The key of a Date is an Instant, and that of an array is a List.
    return other ->
        value.equals(other)
            || (other != null
                && other.getClass() != own
                && (other instanceof Date || other.getClass().isArray()));
  }

  private record SameWhole(long expected) implements Matcher.OfWhole {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Number number && testWhole(number.longValue());
    }

    @Override
    public boolean testWhole(long value) {
      return value == expected;
    }
  }

  private record SameFraction(double expected) implements Matcher.OfDouble {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Number number && testDouble(number.doubleValue());
    }

    @Override
    public boolean testDouble(double value) {
      return value == expected || (Double.isNaN(value) && Double.isNaN(expected));
    }
  }

  private record SameText(String expected, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      if (value instanceof String text) {
        return ignoreCase ? expected.equalsIgnoreCase(text) : expected.equals(text);
      }
      return value instanceof CharSequence text && (ignoreCase || expected.contentEquals(text));
    }
  }
}
