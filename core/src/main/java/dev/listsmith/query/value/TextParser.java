package dev.listsmith.query.value;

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
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How text becomes a value of one class.
 *
 * @param form the end of the advice "Write ...", for text that does not become one
 */
record TextParser(Function<String, Object> parse, String form) {
  private static final String WHOLE = "a whole number in its range";
  private static final String DECIMAL = "a number, such as 1.5";
  private static final String MOMENT = "it like 2024-02-29T09:30:00Z";

  private static final Map<Class<?>, TextParser> PARSERS =
      Map.ofEntries(
          parser(Byte.class, Byte::valueOf, WHOLE),
          parser(Short.class, Short::valueOf, WHOLE),
          parser(Integer.class, Integer::valueOf, WHOLE),
          parser(Long.class, Long::valueOf, WHOLE),
          parser(Float.class, Float::valueOf, DECIMAL),
          parser(Double.class, Double::valueOf, DECIMAL),
          parser(BigInteger.class, BigInteger::new, "a whole number"),
          parser(BigDecimal.class, TextParser::decimal, DECIMAL),
          parser(Number.class, TextParser::decimal, DECIMAL),
          parser(Boolean.class, TextParser::truth, "true or false"),
          parser(UUID.class, UUID::fromString, "it like 123e4567-e89b-12d3-a456-426614174000"),
          parser(Instant.class, Instant::parse, MOMENT),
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

  private static Map.Entry<Class<?>, TextParser> parser(
      Class<?> type, Function<String, Object> parse, String form) {
    return Map.entry(type, new TextParser(parse, form));
  }

  /** The parser for a boxed class, or null if it has none. */
  static @Nullable TextParser of(Class<?> type) {
    if (!Date.class.isAssignableFrom(type)) {
      return PARSERS.get(type);
    }
    return new TextParser(
        text -> Moments.parse(text, type),
        switch (type.getName()) {
          case Moments.SQL_DATE -> "it like 2024-02-29";
          case Moments.SQL_TIME -> "it like 09:30";
          default -> MOMENT;
        });
  }

  /**
   * Parses a decimal and keeps its scale. An exponent so large that its equality key would overflow
   * is refused.
   */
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
