package dev.listsmith.query.value;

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
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The one definition of equality and order that scans, indexes and unique keys share. */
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

  /** Whether values of the boxed class can be sorted. */
  public static boolean hasOrder(Class<?> boxed) {
    return Comparable.class.isAssignableFrom(boxed)
        || Number.class.isAssignableFrom(boxed)
        || boxed == CharSequence.class;
  }

  /** Whether {@link #listOf} takes values of the class. */
  public static boolean isMany(Class<?> type) {
    return type.isArray() || Iterable.class.isAssignableFrom(type);
  }

  /** An object whose {@code equals} and {@code hashCode} say which values count as the same. */
  public static Object key(Object value, boolean ignoreCase) {
    if (value instanceof String text) {
      return ignoreCase ? fold(text) : text;
    } else if (value instanceof Number number) {
      return Numbers.canonical(number);
    } else if (value instanceof Date date) {
      return instantOf(date);
    } else if (value instanceof CharSequence text) {
      return key(text.toString(), ignoreCase);
    }
    return value.getClass().isArray() ? listOf(value) : value;
  }

  /** A {@code Date} equals a {@code Timestamp} but not the reverse, and either can be mutated. */
  @SuppressWarnings("JavaUtilDate") // toInstant throws for the other classes of java.sql
  private static Instant instantOf(Date date) {
    return date.getClass().getName().equals("java.sql.Timestamp")
        ? date.toInstant()
        : Instant.ofEpochMilli(date.getTime());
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
      return Numbers.compare(x, y);
    }
    if (a instanceof CharSequence x && b instanceof CharSequence y) {
      return x.toString().compareTo(y.toString());
    }
    try {
      return ((Comparable<Object>) a).compareTo(b);
    } catch (ClassCastException e) {
      throw new Mismatch("cannot compare " + describe(a) + " with " + describe(b) + ".");
    }
  }

  /** Two texts fold to the same one exactly when {@link String#equalsIgnoreCase} holds. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int letter = text.codePointAt(i);
      folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter)));
      i += Character.charCount(letter);
    }
    return folded.toString();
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
    return kind + " " + Words.shorten(value.toString());
  }
}
