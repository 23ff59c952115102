package dev.listsmith.query.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits an argument to the type of a property, converting text. */
public final class Conversion {
  private static final int LONGEST_NUMBER = 512;
  private static final String WHOLE = "a whole number in its range";
  private static final String DECIMAL = "a number, such as 1.5";
  private static final String MOMENT = "it like 2024-02-29T09:30:00Z";

  /** How text becomes a value, and the end of the advice "Write ..." for when it does not. */
  private record Parser(Function<String, Object> parse, String form) {}

  private static final Map<Class<?>, Parser> PARSERS =
      Map.ofEntries(
          parser(Byte.class, Byte::valueOf, WHOLE),
          parser(Short.class, Short::valueOf, WHOLE),
          parser(Integer.class, Integer::valueOf, WHOLE),
          parser(Long.class, Long::valueOf, WHOLE),
          parser(Float.class, Float::valueOf, DECIMAL),
          parser(Double.class, Double::valueOf, DECIMAL),
          parser(BigInteger.class, BigInteger::new, "a whole number"),
          parser(BigDecimal.class, Conversion::decimal, DECIMAL),
          parser(Number.class, Conversion::decimal, DECIMAL),
          parser(Boolean.class, Conversion::truth, "true or false"),
          parser(UUID.class, UUID::fromString, "it like 123e4567-e89b-12d3-a456-426614174000"),
          parser(Instant.class, Instant::parse, MOMENT),
          parser(Date.class, text -> Date.from(Instant.parse(text)), MOMENT),
          parser(Duration.class, Duration::parse, "it like PT1H30M"),
          parser(Period.class, Period::parse, "it like P1Y2M3D"),
          parser(LocalDate.class, LocalDate::parse, "it like 2024-02-29"),
          parser(LocalTime.class, LocalTime::parse, "it like 09:30"),
          parser(LocalDateTime.class, LocalDateTime::parse, "it like 2024-02-29T09:30"),
          parser(OffsetTime.class, OffsetTime::parse, "it like 09:30+01:00"),
          parser(OffsetDateTime.class, OffsetDateTime::parse, MOMENT),
          parser(ZonedDateTime.class, ZonedDateTime::parse, MOMENT),
          parser(Year.class, Year::parse, "it like 2024"),
          parser(YearMonth.class, YearMonth::parse, "it like 2024-02"),
          parser(MonthDay.class, MonthDay::parse, "it like --02-29"),
          parser(ZoneId.class, ZoneId::of, "it like Europe/Paris"));

  private Conversion() {}

  private static Map.Entry<Class<?>, Parser> parser(
      Class<?> type, Function<String, Object> parse, String form) {
    return Map.entry(type, new Parser(parse, form));
  }

  /** Whether values of two boxed classes can be compared as they are. */
  public static boolean related(Class<?> a, Class<?> b) {
    return a.isAssignableFrom(b)
        || b.isAssignableFrom(a)
        || (Number.class.isAssignableFrom(a) && Number.class.isAssignableFrom(b))
        || (CharSequence.class.isAssignableFrom(a) && CharSequence.class.isAssignableFrom(b));
  }

  /** The argument, in a form that can be compared with values of the boxed class. */
  public static Object fit(Object argument, Class<?> type, String property) {
    if (type.isInstance(argument)
        || (argument instanceof Number && Number.class.isAssignableFrom(type))) {
      return argument;
    }
    Object converted = argument instanceof CharSequence text ? parse(text.toString(), type) : null;
    if (converted != null) {
      return converted;
    }
    String hint = "";
    if (Values.isMany(argument.getClass()) && !Values.isMany(type)) {
      hint = " To match any of several values, use In.";
    } else if (Values.isMany(type) && !Values.isMany(argument.getClass())) {
      hint = " To look for a member, use Containing.";
    }
    throw new Mismatch(whyUnfit(argument, type, property) + hint);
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
    Parser parser = PARSERS.get(type);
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
    Parser parser = PARSERS.get(type);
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

  /** It keeps the scale as written, but refuses an exponent so large that a key would overflow. */
  private static BigDecimal decimal(String text) {
    BigDecimal written = new BigDecimal(text);
    BigDecimal unused = written.stripTrailingZeros();
    return written;
  }

  private static Boolean truth(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(text);
    }
    return Boolean.valueOf(text);
  }
}
