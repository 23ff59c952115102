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
  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.ofEntries(
          Map.entry(Byte.class, Byte::valueOf),
          Map.entry(Short.class, Short::valueOf),
          Map.entry(Integer.class, Integer::valueOf),
          Map.entry(Long.class, Long::valueOf),
          Map.entry(Float.class, Float::valueOf),
          Map.entry(Double.class, Double::valueOf),
          Map.entry(BigInteger.class, BigInteger::new),
          Map.entry(BigDecimal.class, Conversion::decimal),
          Map.entry(Number.class, Conversion::decimal),
          Map.entry(Boolean.class, Conversion::truth),
          Map.entry(UUID.class, UUID::fromString),
          Map.entry(Instant.class, Instant::parse),
          Map.entry(Date.class, text -> Date.from(Instant.parse(text))),
          Map.entry(Duration.class, Duration::parse),
          Map.entry(Period.class, Period::parse),
          Map.entry(LocalDate.class, LocalDate::parse),
          Map.entry(LocalTime.class, LocalTime::parse),
          Map.entry(LocalDateTime.class, LocalDateTime::parse),
          Map.entry(OffsetTime.class, OffsetTime::parse),
          Map.entry(OffsetDateTime.class, OffsetDateTime::parse),
          Map.entry(ZonedDateTime.class, ZonedDateTime::parse),
          Map.entry(Year.class, Year::parse),
          Map.entry(YearMonth.class, YearMonth::parse),
          Map.entry(MonthDay.class, MonthDay::parse),
          Map.entry(ZoneId.class, ZoneId::of));

  private Conversion() {}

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
    if (converted == null) {
      String hint =
          type.isEnum() && argument instanceof String text
              ? Words.suggest(text, constantNames(type))
              : "";
      throw new Mismatch(
          property
              + " is of type "
              + type.getSimpleName()
              + ", and "
              + Values.describe(argument)
              + " is not."
              + hint);
    }
    return converted;
  }

  private static @Nullable Object parse(String text, Class<?> type) {
    if (CharSequence.class.isAssignableFrom(type)) {
      return text;
    } else if (type == Character.class) {
      return text.length() == 1 ? text.charAt(0) : null;
    } else if (type.isEnum()) {
      return constant(text, type);
    }
    Function<String, Object> parser = PARSERS.get(type);
    try {
      return parser == null || text.length() > LONGEST_NUMBER ? null : parser.apply(text);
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

  /** Stripping here refuses an exponent so large that it would overflow later. */
  private static BigDecimal decimal(String text) {
    return new BigDecimal(text).stripTrailingZeros();
  }

  private static Boolean truth(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(text);
    }
    return Boolean.valueOf(text);
  }
}
