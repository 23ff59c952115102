package dev.listsmith.query.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times whose own {@code equals} and {@code compareTo} do not go by the time line alone.
 * The classes of {@code java.sql} are known by name, so that no program needs that module for us.
 */
@SuppressWarnings("JavaUtilDate") // users' elements hold them
public final class Moments {
  private static final String TIMESTAMP = "java.sql.Timestamp";
  static final String SQL_DATE = "java.sql.Date";
  static final String SQL_TIME = "java.sql.Time";

  private Moments() {}

  /**
   * What a date stands for. A {@code Date} equals a {@code Timestamp} but not the reverse,
   * overlooks its nanoseconds, and can be mutated; an instant has none of these faults.
   */
  static Instant instantOf(Date date) {
    // toInstant throws for the other classes of java.sql.
    return isTimestamp(date.getClass()) ? date.toInstant() : Instant.ofEpochMilli(date.getTime());
  }

  /** Whether the value is of a subclass of {@code Timestamp}, and finer than a millisecond. */
  public static boolean isFineSubclassOfTimestamp(Object value) {
    return value instanceof Date date
        && isTimestamp(date.getClass().getSuperclass())
        && !date.toInstant().equals(Instant.ofEpochMilli(date.getTime()));
  }

  private static boolean isTimestamp(@Nullable Class<?> type) {
    return type != null
        && type != Date.class
        && (type.getName().equals(TIMESTAMP) || isTimestamp(type.getSuperclass()));
  }

  /**
   * Whether two values are one moment, in whatever offset, zone or calendar system. A sort goes on
   * to order such values by how they are written.
   */
  static boolean coincide(Object a, Object b) {
    if (a instanceof Instant || !(a instanceof Temporal)) {
      return a instanceof Instant && a.equals(b);
    } else if (a instanceof OffsetDateTime x && b instanceof OffsetDateTime y) {
      return x.isEqual(y);
    } else if (a instanceof OffsetTime x && b instanceof OffsetTime y) {
      return x.isEqual(y);
    } else if (a instanceof LocalDate && b instanceof LocalDate) {
      return a.equals(b);
    } else if (a instanceof LocalDateTime && b instanceof LocalDateTime) {
      return a.equals(b);
    } else if (a instanceof ChronoZonedDateTime<?> x && b instanceof ChronoZonedDateTime<?> y) {
      return x.isEqual(y);
    } else if (a instanceof ChronoLocalDateTime<?> x && b instanceof ChronoLocalDateTime<?> y) {
      return x.isEqual(y);
    }
    return a instanceof ChronoLocalDate x && b instanceof ChronoLocalDate y && x.isEqual(y);
  }

  /**
   * Reads ISO text as a date of the class, or as a {@code java.util.Date} if the class is not the
   * JDK's. The classes of {@code java.sql} also take text without an offset, which is in the
   * default time zone as it is for their {@code valueOf}.
   */
  static Object parse(String text, Class<?> type) {
    boolean hasOffset = text.matches("(?i).*T.*[Z+-].*");
    try {
      return switch (type.getName()) {
        case TIMESTAMP ->
            hasOffset
                ? make(type, "from", withinRangeOfDate(Instant.parse(text)))
                : make(type, "valueOf", LocalDateTime.parse(text));
        case SQL_DATE ->
            hasOffset ? atInstant(type, text) : make(type, "valueOf", LocalDate.parse(text));
        case SQL_TIME ->
            hasOffset ? atInstant(type, text) : make(type, "valueOf", LocalTime.parse(text));
        default -> Date.from(Instant.parse(text));
      };
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  /** {@code Timestamp.from} overflows in silence, where {@code toEpochMilli} throws. */
  private static Instant withinRangeOfDate(Instant instant) {
    long unused = instant.toEpochMilli();
    return instant;
  }

  private static Object make(Class<?> type, String factory, Object from)
      throws ReflectiveOperationException {
    return type.getMethod(factory, from.getClass()).invoke(null, from);
  }

  private static Object atInstant(Class<?> type, String text) throws ReflectiveOperationException {
    return type.getConstructor(long.class).newInstance(Instant.parse(text).toEpochMilli());
  }
}
