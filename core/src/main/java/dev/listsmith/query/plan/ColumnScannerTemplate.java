package dev.listsmith.query.plan;

import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.table.KeyPart;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.OrderCodes;
import dev.listsmith.query.value.Sum;
import dev.listsmith.query.value.Total;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of each loop, which a busy {@link Column} gets a copy of.
 *
 * <p>The getter boxes a primitive. In a copy the JIT sees the box being made, and leaves it out,
 * but only if the box is not used again after it has been opened. The loops over numbers are
 * written so that it is not.
 */
final class ColumnScannerTemplate implements ColumnScanner {
  private static final @Nullable ColumnReader OWN =
      Warming.constantOf(MethodHandles.lookup(), ColumnReader.class);

  private final ColumnReader given;

  /** Makes the instance of a copy. */
  ColumnScannerTemplate() {
    this(Objects.requireNonNull(OWN));
  }

  ColumnScannerTemplate(ColumnReader given) {
    this.given = given;
  }

  private ColumnReader reader() {
    return OWN != null ? OWN : given;
  }

  /** The owner of a wrapped list may have left a null in it. */
  private @Nullable Object valueOf(@Nullable Object element) {
    return element == null ? null : reader().read(element);
  }

  @Override
  public @Nullable Number total(Table table, Total wanted) {
    return reader().type() == Double.class && wanted.type() == Double.class
        ? totalOfDoubles(table, wanted)
        : totalOfNumbers(table, wanted);
  }

  private @Nullable Number totalOfNumbers(Table table, Total wanted) {
    int size = table.size();
    long whole = 0;
    int terms = size;
    Sum others = null;
    for (int position = 0; position < size; position++) {
      Object element = table.at(position);
      boolean unboxed = element != null && reader().wholeGetter() != null;
      Object value = unboxed ? null : valueOf(element);
      if (unboxed || value instanceof Long || value instanceof Integer) {
        long term = value instanceof Number boxed ? boxed.longValue() : reader().readWhole(element);
        try {
          whole = Math.addExact(whole, term);
        } catch (ArithmeticException overflow) {
          others = plus(others, term);
          terms--;
        }
      } else {
        others = plus(others, value);
        terms--;
      }
    }
    return others == null ? wanted.ofWholes(whole, terms) : wanted.of(others.addAll(whole, terms));
  }

  /** Most doubles that people sum have few decimals, and so are a whole number of millionths. */
  private @Nullable Number totalOfDoubles(Table table, Total wanted) {
    int size = table.size();
    long millionths = 0;
    int terms = size;
    Sum others = null;
    for (int position = 0; position < size; position++) {
      Object value = valueOf(table.at(position));
      if (value instanceof Double term && Sum.isMillionths(term) && Sum.hasRoom(millionths)) {
        millionths += Sum.millionths(term);
      } else {
        others = plus(others, value);
        terms--;
      }
    }
    return others == null
        ? wanted.ofMillionths(millionths, terms)
        : wanted.of(others.addMillionths(millionths, terms));
  }

  private @Nullable Sum plus(@Nullable Sum sum, @Nullable Object value) {
    if (value == null) {
      return sum;
    } else if (value instanceof Number term) {
      Sum present = sum == null ? new Sum() : sum;
      present.add(term);
      return present;
    }
    throw new Mismatch(
        reader().path() + " holds " + Values.describe(value) + ", which is not a number.");
  }

  @Override
  public Extreme extreme(Table table, boolean greatest) {
    Class<?> type = reader().type();
    return reader().primitive()
            && (type == Long.class || type == Integer.class || type == Double.class)
        ? extremeOfPrimitives(table, greatest)
        : extremeOfObjects(table, greatest);
  }

  private Extreme extremeOfPrimitives(Table table, boolean greatest) {
    int size = table.size();
    Class<?> type = reader().type();
    long bestCode = 0;
    double bestDouble = 0; // its code does not tell -0.0 from 0.0
    int best = -1;
    int firstNull = -1;
    for (int position = 0; position < size; position++) {
      Number value = (Number) valueOf(table.at(position));
      if (value == null) {
        firstNull = firstNull < 0 ? position : firstNull;
        continue;
      }
      double floating = type == Double.class ? value.doubleValue() : 0;
      long code = type == Double.class ? OrderCodes.of(floating) : value.longValue();
      if ((greatest ? code > bestCode : code < bestCode) || best < 0) {
        bestCode = code;
        bestDouble = floating;
        best = position;
      }
    }
    Object value =
        type == Double.class
            ? (Object) bestDouble
            : type == Long.class ? (Object) bestCode : (Object) (int) bestCode;
    return new Extreme(best < 0 ? null : value, best, firstNull);
  }

  private Extreme extremeOfObjects(Table table, boolean greatest) {
    int size = table.size();
    Object bestValue = null;
    int best = -1;
    int firstNull = -1;
    for (int position = 0; position < size; position++) {
      Object value = valueOf(table.at(position));
      if (value == null) {
        firstNull = firstNull < 0 ? position : firstNull;
      } else if (bestValue == null
          || (greatest ? compare(value, bestValue) > 0 : compare(value, bestValue) < 0)) {
        bestValue = value;
        best = position;
      }
    }
    return new Extreme(bestValue, best, firstNull);
  }

  @SuppressWarnings("unchecked") // both are of a class that is comparable with itself
  private int compare(Object a, Object b) {
    Class<?> type = reader().type();
    return reader().selfOrdered() && type.isInstance(a) && type.isInstance(b)
        ? ((Comparable<Object>) type.cast(a)).compareTo(b)
        : Values.compare(a, b);
  }

  @Override
  public void addAll(Table table, Class<?> declared, Collection<@Nullable Object> into) {
    int size = table.size();
    for (int position = 0; position < size; position++) {
      into.add(checkedValueOf(table.at(position), declared));
    }
  }

  @Override
  public @Nullable Object[] values(Table table, Class<?> declared) {
    int size = table.size();
    @Nullable Object[] values = new Object[size];
    for (int position = 0; position < size; position++) {
      values[position] = checkedValueOf(table.at(position), declared);
    }
    return values;
  }

  @Override
  public Object toArray(Table table, Class<?> declared, Class<?> component) {
    int size = table.size();
    Object array = Array.newInstance(component, size);
    boolean anyNull = false;
    for (int position = 0; position < size; position++) {
      Object element = table.at(position);
      if (array instanceof int[] ints) {
        Integer value = (Integer) checkedValueOf(element, Integer.class);
        anyNull |= value == null;
        ints[position] = value == null ? 0 : value;
      } else if (array instanceof long[] longs) {
        Long value = (Long) checkedValueOf(element, Long.class);
        anyNull |= value == null;
        longs[position] = value == null ? 0 : value;
      } else if (array instanceof double[] doubles) {
        Double value = (Double) checkedValueOf(element, Double.class);
        anyNull |= value == null;
        doubles[position] = value == null ? 0 : value;
      } else if (array instanceof @Nullable Object[] objects) {
        objects[position] = checkedValueOf(element, declared);
      } else {
        Object value = checkedValueOf(element, declared);
        anyNull |= value == null;
        if (value != null) {
          Array.set(array, position, value);
        }
      }
    }
    if (anyNull) {
      throw Declared.nullIn(array.getClass());
    }
    return array;
  }

  @Override
  public Map<@Nullable Object, Bucket> group(Table table, Grouper grouper) {
    int size = table.size();
    Map<@Nullable Object, Bucket> buckets = new LinkedHashMap<>();
    for (int position = 0; position < size; position++) {
      Object element = table.at(position);
      Object value = checkedValueOf(element, grouper.declared());
      Object key =
          value == null || grouper.byEquals()
              ? value
              : Values.distinctKey(value, reader().type(), false);
      Bucket bucket = buckets.get(key);
      if (bucket == null) {
        buckets.put(
            key, grouper.listsMembers() ? new Bucket(value, element) : new Bucket(value, 1));
      } else if (grouper.listsMembers()) {
        bucket.list(element);
      } else {
        bucket.countOne();
      }
    }
    return buckets;
  }

  @Override
  public int nextAlike(Object element, KeyPart part, Table table, int from, int to, int except) {
    boolean unboxed = reader().wholeGetter() != null;
    boolean byEquals = reader().byEquals() && !part.ignoreCase();
    long whole = unboxed ? reader().readWhole(element) : 0;
    Object value = unboxed ? element : valueOf(element);
    for (int position = from; value != null && position < to; position++) {
      Object other = table.at(position);
      if (position == except) {
        continue;
      }
      if (unboxed
          ? other != null && reader().readWhole(other) == whole
          : byEquals ? value.equals(valueOf(other)) : part.mayBeSame(value, valueOf(other))) {
        return position;
      }
    }
    return -1;
  }

  private @Nullable Object checkedValueOf(Object element, Class<?> declared) {
    return Declared.check(valueOf(element), declared, reader().path());
  }
}
