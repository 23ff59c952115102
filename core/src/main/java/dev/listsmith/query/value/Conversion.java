package dev.listsmith.query.value;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.TypeRef;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits an argument to the type of a property, converting text. */
public final class Conversion {
  static final int LONGEST_NUMBER = 512;

  private Conversion() {}

  /** Whether values of two boxed classes can be compared as they are. */
  public static boolean related(Class<?> a, Class<?> b) {
    return a.isAssignableFrom(b)
        || b.isAssignableFrom(a)
        || both(Number.class, a, b)
        || both(CharSequence.class, a, b)
        || both(Date.class, a, b);
  }

  private static boolean both(Class<?> kind, Class<?> a, Class<?> b) {
    return kind.isAssignableFrom(a) && kind.isAssignableFrom(b);
  }

  /** The argument, in a form that can be compared with values of the boxed class. */
  public static Object fit(Object argument, Class<?> type, String property) {
    Object fitted = fitOrNull(argument, type);
    if (fitted == null) {
      throw new Mismatch(whyUnfit(argument, type, property));
    }
    return fitted;
  }

  /** As {@link #fit}, with null for an argument that does not fit. */
  public static @Nullable Object fitOrNull(Object argument, Class<?> type) {
    if (type.isInstance(argument) || both(Date.class, type, argument.getClass())) {
      return argument;
    } else if (argument instanceof Number number && Number.class.isAssignableFrom(type)) {
      return type == Float.class ? Numbers.narrowed(number) : number;
    } else if (argument instanceof CharSequence text) {
      Object parsed = parse(text.toString(), type);
      // A Date drops the nanoseconds of the text, which a Timestamp among the values may have.
      return parsed instanceof Date date
              && parse(text.toString(), Instant.class) instanceof Instant instant
              && !instant.equals(Moments.instantOf(date))
          ? instant
          : parsed;
    }
    return null;
  }

  /**
   * As {@link #fit}, for the bound of a range. That may also be anything which the class's {@code
   * compareTo} takes, as a {@code LocalDate} takes a date of any calendar system.
   */
  public static Object fitBound(Object argument, Class<?> type, String property) {
    Object fitted = fitOrNull(argument, type);
    if (fitted != null) {
      return fitted;
    } else if (argument instanceof CharSequence text
        && Calendar.class.isAssignableFrom(type)
        && parse(text.toString(), Date.class) instanceof Date date) {
      return new Calendar.Builder().setInstant(date).build();
    }
    TypeRef comparable = TypeRef.of(type).as(Comparable.class);
    Class<?> taken = comparable == null ? Object.class : comparable.argument(0).raw();
    return taken != Object.class && type != Enum.class && taken.isInstance(argument)
        ? argument
        : fit(argument, type, property);
  }

  /** The same value as an instance of the boxed class, or null if the class has no such value. */
  public static @Nullable Object restate(Object value, Class<?> type) {
    if (type.isInstance(value)) {
      return value;
    }
    Object restated = null;
    if (value instanceof CharSequence text) {
      restated = text.toString();
    } else if (value instanceof Number number && Numbers.isStandard(type)) {
      restated = parse(Numbers.digits(number), type);
    } else if (value instanceof Date date && Date.class.isAssignableFrom(type)) {
      restated = parse(Moments.instantOf(date).toString(), type);
    }
    return type.isInstance(restated) ? restated : null;
  }

  /** Whether text can stand for a value of the boxed class, but this text does not. */
  public static boolean isMisspelt(CharSequence text, Class<?> type) {
    return (type.isEnum() || type == Character.class || TextParser.of(type) != null)
        && parse(text.toString(), type) == null;
  }

  /** What was expected and found and, for text, how a value of the type is written. */
  public static String whyUnfit(@Nullable Object argument, Class<?> type, String place) {
    String reason =
        "expected "
            + type.getSimpleName()
            + " for "
            + place
            + ", found "
            + Values.describe(argument)
            + ".";
    if (!(argument instanceof CharSequence text)) {
      return reason;
    } else if (type.isEnum()) {
      return reason + Words.suggest(text.toString(), constantNames(type));
    }
    TextParser parser = TextParser.of(type);
    if (parser == null) {
      return reason;
    }
    return reason
        + " Write "
        + (text.length() > LONGEST_NUMBER
            ? "at most " + LONGEST_NUMBER + " characters"
            : parser.form())
        + ".";
  }

  /** The value of the boxed class that a text stands for, or null. */
  public static @Nullable Object parse(String text, Class<?> type) {
    if (CharSequence.class.isAssignableFrom(type)) {
      return text;
    } else if (type == Character.class) {
      return text.length() == 1 ? text.charAt(0) : null;
    } else if (type.isEnum()) {
      return constant(text, type);
    }
    TextParser parser = TextParser.of(type);
    try {
      return parser == null || text.length() > LONGEST_NUMBER ? null : parser.parse().apply(text);
    } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  private static @Nullable Object constant(String text, Class<?> type) {
    List<String> names = constantNames(type);
    int index = names.indexOf(text);
    for (int i = 0; index < 0 && i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(text)) {
        index = i;
      }
    }
    return index < 0 ? null : type.getEnumConstants()[index];
  }

  private static List<String> constantNames(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> ((Enum<?>) constant).name())
        .toList();
  }
}
