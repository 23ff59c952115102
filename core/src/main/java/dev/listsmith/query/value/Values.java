package dev.listsmith.query.value;

import dev.listsmith.query.message.CaseFolding;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of equality, order and hashing, which scans, indexes, sorts, aggregates and
 * unique keys share.
 *
 * <p>A value's {@link #key} is its <em>equality key</em>: the object that stands for it in an index
 * or a hash set, such as the Integer 1 for 1L and for 1.00. Equal values have equal keys. For
 * nearly all values the reverse holds too; {@link #goesByKey} says when {@link #same} must have the
 * last word.
 *
 * <p>{@link #compare} is the total order of sorts and extremes. A range asks {@link
 * #compareToBound}, which follows that order but ties more: 14:00+02:00 sorts after 12:00Z, yet is
 * not after it.
 */
public final class Values {
  private static final Set<Class<?>> ORDERED_CONSTANTS =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          UUID.class,
          Instant.class,
          Duration.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetTime.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Year.class,
          YearMonth.class,
          MonthDay.class);

  private Values() {}

  /** Whether values of the class never change, and have an order that agrees with equality. */
  public static boolean isOrderedConstant(Class<?> boxed) {
    return ORDERED_CONSTANTS.contains(boxed) || Enum.class.isAssignableFrom(boxed);
  }

  /** Whether {@link #compare} gives what {@code compareTo} does, on values of the boxed class. */
  public static boolean isOrderedByCompareTo(Class<?> boxed) {
    return boxed == BigDecimal.class || (boxed != Enum.class && isComparedByEquals(boxed));
  }

  /** Whether two values of the boxed class have equal keys exactly when {@code equals} holds. */
  public static boolean isComparedByEquals(Class<?> boxed) {
    return isOrderedConstant(boxed)
        && (Numbers.isWhole(boxed) || !Number.class.isAssignableFrom(boxed));
  }

  /** Whether values of the boxed class can be sorted. */
  public static boolean hasOrder(Class<?> boxed) {
    return Comparable.class.isAssignableFrom(boxed)
        || Number.class.isAssignableFrom(boxed)
        || boxed == CharSequence.class;
  }

  /** Whether the class is a number from outside the JDK that has its own {@code compareTo}. */
  public static boolean isSelfOrderedNumber(Class<?> boxed) {
    return Number.class.isAssignableFrom(boxed)
        && !Numbers.isStandard(boxed)
        && ForeignNumbers.hasOwnOrder(boxed);
  }

  /** Whether values of the boxed class are equal whenever their keys are. */
  public static boolean isKeyedExactly(Class<?> boxed) {
    return Numbers.isStandard(boxed)
        || !(Number.class.isAssignableFrom(boxed)
            || boxed == Object.class
            || (boxed.isInterface() && !CharSequence.class.isAssignableFrom(boxed)));
  }

  /** Whether {@link #listOf} takes values of the class. */
  public static boolean isMany(Class<?> type) {
    return type.isArray() || Iterable.class.isAssignableFrom(type);
  }

  /** The equality key of a value: an object that is equal for all values that count as the same. */
  public static Object key(Object value, boolean ignoreCase) {
    if (value instanceof String text) {
      return ignoreCase ? CaseFolding.fold(text) : text;
    } else if (value instanceof Number number) {
      return Numbers.canonical(number);
    } else if (value instanceof Date date) {
      return Moments.instantOf(date);
    } else if (value instanceof CharSequence text) {
      return key(text.toString(), ignoreCase);
    }
    return value.getClass().isArray() ? listOf(value) : value;
  }

  /** A key that is equal only for the same values, among those of the boxed class. */
  public static Object distinctKey(Object value, Class<?> type, boolean ignoreCase) {
    return value instanceof Number number && !isKeyedExactly(type)
        ? new NumberKey(number, type)
        : key(value, ignoreCase);
  }

  /**
   * Whether comparing equality keys is enough to compare an argument with values of the boxed
   * class.
   */
  public static boolean goesByKey(Object argument, Class<?> type) {
    if (!(argument instanceof Number number) || Numbers.isStandard(type)) {
      return true;
    }
    return number instanceof Double
        ? !type.isAssignableFrom(Float.class)
            || Numbers.compare(number, Numbers.narrowed(number)) == 0
        : !ForeignNumbers.comparesItself(number.getClass());
  }

  /** False if a key's {@code hashCode} throws. A scan never calls it, and so would still answer. */
  public static boolean hashes(@Nullable Object key) {
    try {
      int unused = Objects.hashCode(key);
      return true;
    } catch (Throwable thrown) {
      return false;
    }
  }

  /** Whether a number equals an argument. */
  public static boolean same(Number value, Number argument) {
    return !ForeignNumbers.differ(value, argument)
        && Numbers.compare(value, seenBy(value, argument)) == 0;
  }

  private static Number seenBy(Number value, Number argument) {
    return value instanceof Float ? Numbers.narrowed(argument) : argument;
  }

  /** As {@link #listOf}, to be read at once: only an array of primitives is copied. */
  public static Iterable<?> membersOf(Object many) {
    if (many instanceof Iterable<?> iterable) {
      return iterable;
    }
    return many instanceof Object[] objects ? Arrays.asList(objects) : listOf(many);
  }

  /** The members of an array or an {@code Iterable}. */
  public static List<@Nullable Object> listOf(Object many) {
    List<@Nullable Object> members = new ArrayList<>();
    if (many instanceof Iterable<?> iterable) {
      iterable.forEach(members::add);
    } else {
      for (int i = 0; i < Array.getLength(many); i++) {
        members.add(Array.get(many, i));
      }
    }
    return members;
  }

  /** A total order with null first. */
  @SuppressWarnings("unchecked") // a wrong class is caught
  public static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    if (a instanceof Number x && b instanceof Number y) {
      int order = ForeignNumbers.compare(x, y);
      return order != 0 ? order : ForeignNumbers.breakTie(x, y);
    }
    if (a instanceof Date x && b instanceof Date y) {
      return Moments.instantOf(x).compareTo(Moments.instantOf(y));
    }
    if (a instanceof CharSequence x && b instanceof CharSequence y) {
      return x.toString().compareTo(y.toString());
    }
    if (a instanceof ChronoLocalDateTime<?> x
        && b instanceof ChronoLocalDateTime<?> y
        && !x.getChronology().equals(y.getChronology())
        && !x.isEqual(y)) {
      return x.isBefore(y) ? -1 : 1; // compareTo would look at the calendar before the time of day
    }
    try {
      return ((Comparable<Object>) a).compareTo(b);
    } catch (ClassCastException e) {
      throw new Mismatch("cannot compare " + describe(a) + " with " + describe(b) + ".");
    }
  }

  /** Where a value lies against the bound of a range. */
  public static int compareToBound(Object value, Object bound) {
    if (value instanceof Number x && bound instanceof Number y) {
      return ForeignNumbers.compare(x, seenBy(x, y));
    } else if (value instanceof String x && bound instanceof String y) {
      return x.compareTo(y);
    }
    return Moments.coincide(value, bound) ? 0 : compare(value, bound);
  }

  /** A value and its class, short enough for a message. */
  public static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof String text) {
      return Words.quote(text);
    }
    // The classes behind List.of and its kin have names that mean nothing to their users.
    String kind = value instanceof Collection ? "the collection" : value.getClass().getSimpleName();
    return kind + " " + Excerpt.brief(value);
  }
}
