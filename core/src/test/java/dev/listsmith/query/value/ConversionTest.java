package dev.listsmith.query.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.listsmith.query.message.Mismatch;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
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
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
  enum Size {
    small,
    SMALL,
    LARGE {}
  }

  static Stream<Arguments> conversions() {
    return Stream.of(
        arguments("-7", (byte) -7),
        arguments("7", (short) 7),
        arguments("+7", 7),
        arguments("7", 7L),
        arguments("0.5", 0.5f),
        arguments("1e3", 1000.0),
        arguments("7", BigInteger.valueOf(7)),
        arguments("1.50", new BigDecimal("1.50")),
        arguments("TRUE", true),
        arguments("False", false),
        arguments("x", 'x'),
        arguments("friday", DayOfWeek.FRIDAY),
        arguments("00000000-0000-0001-0000-000000000002", new UUID(1, 2)),
        arguments("1970-01-01T00:00:00Z", Instant.EPOCH),
        arguments("1970-01-01T00:00:00Z", Date.from(Instant.EPOCH)),
        arguments("PT5M", Duration.ofMinutes(5)),
        arguments("P2D", Period.ofDays(2)),
        arguments("2024-02-29", LocalDate.of(2024, 2, 29)),
        arguments("09:30", LocalTime.of(9, 30)),
        arguments("2024-02-29T09:30", LocalDateTime.of(2024, 2, 29, 9, 30)),
        arguments("09:30Z", OffsetTime.parse("09:30Z")),
        arguments("2024-02-29T09:30+01:00", OffsetDateTime.parse("2024-02-29T09:30+01:00")),
        arguments("2024-02-29T09:30Z[UTC]", ZonedDateTime.parse("2024-02-29T09:30Z[UTC]")),
        arguments("2024", Year.of(2024)),
        arguments("2024-02", YearMonth.of(2024, 2)),
        arguments("--02-29", MonthDay.of(2, 29)));
  }

  @ParameterizedTest
  @MethodSource("conversions")
  void textBecomesThePropertysType(String text, Object expected) {
    assertThat(Conversion.fit(text, expected.getClass(), "p")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.lang.Integer    | 2147483648     | a whole number in its range
          java.lang.Integer    | 1.5            | a whole number in its range
          java.lang.Integer    | ''             | a whole number in its range
          java.math.BigDecimal | 1e99999999999  | a number, such as 1.5
          java.math.BigDecimal | 100e2147483647 | a number, such as 1.5
          java.lang.Boolean    | yes            | true or false
          java.time.LocalDate  | 2023-02-29     | it like 2024-02-29
          java.time.ZoneId     | Nowhere        | it like Europe/Paris
          java.lang.Character  | xy             |
          java.io.File         | x              |
          """)
  void orIsRefusedWithHowToWriteIt(Class<?> type, String text, String form) {
    String advice = form == null ? "" : " Write " + form + ".";
    assertThatThrownBy(() -> Conversion.fit(text, type, "p"))
        .isInstanceOf(Mismatch.class)
        .hasMessage(
            "expected " + type.getSimpleName() + " for p, found \"" + text + "\"." + advice);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        UUID.class,
        Instant.class,
        Date.class,
        Duration.class,
        Period.class,
        LocalDate.class,
        LocalTime.class,
        LocalDateTime.class,
        OffsetTime.class,
        OffsetDateTime.class,
        ZonedDateTime.class,
        Year.class,
        YearMonth.class,
        MonthDay.class
      })
  void theExampleInARefusalIsAccepted(Class<?> type) {
    String example = Conversion.whyUnfit("x", type, "p").replaceAll(".* Write it like |[.]$", "");

    assertThat(Conversion.fit(example, type, "p")).isInstanceOf(type);
  }

  @Test
  void anEnumsExactNameWinsAndAMisspeltOneGetsTheNearest() {
    assertThat(Conversion.fit("SMALL", Size.class, "p")).isEqualTo(Size.SMALL);
    assertThat(Conversion.fit("Small", Size.class, "p")).isEqualTo(Size.small);
    assertThat(Conversion.fit("large", Size.class, "p")).isEqualTo(Size.LARGE);
    assertThatThrownBy(() -> Conversion.fit("larg", Size.class, "p"))
        .hasMessage("expected Size for p, found \"larg\". Did you mean \"LARGE\"?");
  }

  @Test
  void aNumberHasAtMost512Characters() {
    assertThat(Conversion.fit("0".repeat(512), BigInteger.class, "p")).isEqualTo(BigInteger.ZERO);
    assertThatThrownBy(() -> Conversion.fit("0".repeat(513), BigInteger.class, "p"))
        .hasMessage(
            "expected BigInteger for p, found \""
                + "0".repeat(100)
                + "...\". Write at most 512 characters.");
    assertThatThrownBy(() -> Conversion.fit("x".repeat(512), BigInteger.class, "p"))
        .hasMessageEndingWith(" Write a whole number.");
  }
}
