package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.UnsignedInteger;
import com.google.common.primitives.UnsignedLong;
import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import dev.listsmith.query.value.OrderCodes;
import dev.listsmith.query.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.chrono.Chronology;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for the values of every type, on seeded samples that are full of near misses. */
@SuppressWarnings("JavaUtilDate")
class ValueLawsTest {
  /** A row. Each kind of value gets a subclass, so that the property has that declared type. */
  public static class Row<V> {
    public V value;
  }

  /** A type, how to draw a value, and the order that ranges should follow, if one is known. */
  record Kind<V>(Class<V> type, Function<Random, ? extends V> draw, Comparator<? super V> line) {
    @Override
    public String toString() {
      return type.getSimpleName();
    }
  }

  private static <V extends Comparable<? super V>> Kind<V> natural(
      Class<V> type, Function<Random, ? extends V> draw) {
    return new Kind<>(type, draw, Comparator.naturalOrder());
  }

  @SafeVarargs
  private static <V> V any(Random random, V... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static UnsignedLong unsigned(Random r) {
    return UnsignedLong.fromLongBits(any(r, 0L, Long.MAX_VALUE - 2, -9L) + r.nextInt(6));
  }

  private static Number number(Random r) {
    int n = r.nextInt(4);
    return ValueLawsTest.<Number>any(
        r,
        n,
        (long) n,
        n / 10f,
        n / 10.0,
        BigDecimal.valueOf(n * 10L, 2),
        new AtomicLong(n),
        UnsignedInteger.valueOf(n),
        unsigned(r),
        unsigned(r),
        0x1p63,
        0x1p64,
        BigInteger.ONE.shiftLeft(63).add(BigInteger.valueOf(n)),
        Double.NEGATIVE_INFINITY);
  }

  /** Texts that differ only around the last letter, and the greatest, that a sort's code holds. */
  private static String text(Random r) {
    StringBuilder text = new StringBuilder(any(r, "", "prefix", "prefix "));
    for (int letters = r.nextInt(4); letters > 0; letters--) {
      text.append((char) any(r, 0, 0x7F, 0x80, 0xFE, 0xFF, 0x100, 0xFFFF).intValue());
    }
    return text.toString();
  }

  private static ZonedDateTime zoned(Random r) {
    return Instant.parse("2024-02-29T12:00:00Z")
        .plus(Duration.ofHours(r.nextInt(4)))
        .atZone(ZoneOffset.ofHours(any(r, -5, 0, 1, 2)));
  }

  private static Chronology calendar(Random r) {
    return Chronology.of(any(r, "ISO", "Japanese", "Minguo", "ThaiBuddhist"));
  }

  private static Timestamp timestamp(Random r) {
    Timestamp stamp = r.nextBoolean() ? new Timestamp(0) : new Timestamp(0) {};
    stamp.setNanos(r.nextInt(8) * 500_000);
    return stamp;
  }

  private static Date date(Random r) {
    int millis = r.nextInt(4);
    return any(r, new Date(millis), new java.sql.Date(millis), new Time(millis), timestamp(r));
  }

  private static long nanos(Date date) {
    return date instanceof Timestamp stamp ? stamp.getNanos() : date.getTime() * 1_000_000;
  }

  static Stream<Kind<?>> kinds() {
    return Stream.of(
        natural(Integer.class, r -> any(r, Integer.MIN_VALUE, -1, 0, 7, Integer.MAX_VALUE)),
        natural(
            Long.class, r -> any(r, Long.MIN_VALUE, 1L << 53, Long.MAX_VALUE - 1) + r.nextInt(2)),
        natural(Float.class, r -> any(r, 0.1f, Math.nextUp(0.1f), 0x3p67f, 0x1p-133f, 16f, -0.7f)),
        natural(Double.class, r -> any(r, 0.1, (double) 0.1f, 0x1p77, Double.POSITIVE_INFINITY)),
        natural(BigDecimal.class, r -> BigDecimal.valueOf(any(r, 1, 10, 100), r.nextInt(3))),
        natural(UnsignedLong.class, ValueLawsTest::unsigned),
        new Kind<>(Number.class, ValueLawsTest::number, null),
        natural(String.class, r -> any(r, "", "a", "A", "ab", "b")),
        natural(String.class, ValueLawsTest::text),
        natural(Short.class, r -> (short) any(r, -32768, -1, 0, 32767).intValue()),
        natural(Character.class, r -> any(r, 'a', 'B', Character.MAX_VALUE)),
        natural(Boolean.class, Random::nextBoolean),
        natural(DayOfWeek.class, r -> DayOfWeek.of(1 + r.nextInt(7))),
        natural(
            LocalDate.class,
            r ->
                LocalDate.of(
                    any(r, Year.MIN_VALUE, -1, 0, Year.MAX_VALUE), any(r, 1, 12), any(r, 1, 31))),
        natural(Instant.class, r -> zoned(r).toInstant()),
        natural(Duration.class, r -> Duration.ofNanos(r.nextInt(5))),
        natural(LocalDate.class, r -> LocalDate.ofEpochDay(r.nextInt(5))),
        natural(LocalTime.class, r -> zoned(r).toLocalTime()),
        natural(LocalDateTime.class, r -> zoned(r).toLocalDateTime()),
        natural(Year.class, r -> Year.of(r.nextInt(5))),
        natural(YearMonth.class, r -> YearMonth.of(r.nextInt(3), 1 + r.nextInt(2))),
        natural(MonthDay.class, r -> MonthDay.of(2, 27 + r.nextInt(3))),
        natural(Calendar.class, r -> GregorianCalendar.from(zoned(r))),
        natural(Timestamp.class, ValueLawsTest::timestamp),
        new Kind<>(Date.class, ValueLawsTest::date, Comparator.comparing(ValueLawsTest::nanos)),
        new Kind<>(
            OffsetDateTime.class, r -> zoned(r).toOffsetDateTime(), OffsetDateTime.timeLineOrder()),
        new Kind<>(
            OffsetTime.class,
            r -> zoned(r).toOffsetDateTime().toOffsetTime(),
            (a, b) -> Boolean.compare(a.isAfter(b), a.isBefore(b))),
        new Kind<>(ZonedDateTime.class, ValueLawsTest::zoned, ChronoZonedDateTime.timeLineOrder()),
        new Kind<>(
            ChronoLocalDate.class,
            r -> calendar(r).dateEpochDay(r.nextInt(4)),
            ChronoLocalDate.timeLineOrder()),
        new Kind<>(
            ChronoLocalDateTime.class,
            r -> calendar(r).localDateTime(zoned(r)),
            ChronoLocalDateTime.timeLineOrder()::compare),
        new Kind<>(
            ChronoZonedDateTime.class,
            r -> calendar(r).zonedDateTime(zoned(r)),
            ChronoZonedDateTime.timeLineOrder()::compare));
  }

  private static <V> List<V> sample(Kind<V> kind) {
    Random random = new Random(11);
    return Stream.<V>generate(() -> kind.draw().apply(random)).limit(40).toList();
  }

  @SuppressWarnings("unchecked")
  private static <V> List<Row<V>> rows(Kind<V> kind) throws ReflectiveOperationException {
    Class<?> type =
        new ByteBuddy()
            .subclass(
                TypeDescription.Generic.Builder.parameterizedType(Row.class, kind.type()).build())
            .make()
            .load(Row.class.getClassLoader(), ClassLoadingStrategy.Default.WRAPPER)
            .getLoaded();
    List<Row<V>> rows = new ArrayList<>();
    for (V value : sample(kind)) {
      Row<V> row = (Row<V>) type.getConstructor().newInstance();
      row.value = value;
      rows.add(row);
    }
    return rows;
  }

  @SuppressWarnings("unchecked")
  private static <V> Class<Row<V>> classOf(List<Row<V>> rows) {
    return (Class<Row<V>>) rows.get(0).getClass();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <V> void theComparatorKeepsItsContract(Kind<V> kind) {
    List<V> sorted = sample(kind).stream().sorted(Values::compare).toList();
    // A relation is a total order exactly when it is that of some ranks.
    int[] rank = new int[sorted.size()];
    for (int i = 1; i < rank.length; i++) {
      rank[i] = rank[i - 1] + (Values.compare(sorted.get(i - 1), sorted.get(i)) == 0 ? 0 : 1);
    }
    for (int i = 0; i < rank.length; i++) {
      for (int j = 0; j < rank.length; j++) {
        assertThat(Integer.signum(Values.compare(sorted.get(i), sorted.get(j))))
            .as("%s, %s", sorted.get(i), sorted.get(j))
            .isEqualTo(Integer.compare(rank[i], rank[j]));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <V> void theQuickerFormsAgreeWithOrderAndEquality(Kind<V> kind) {
    List<V> sample = new ArrayList<>(sample(kind));
    for (V a : sample) {
      for (V b : sample) {
        if (Values.isComparedByEquals(kind.type())) {
          assertThat(a.equals(b)).isEqualTo(Values.key(a, false).equals(Values.key(b, false)));
        }
        assertCodesAgree(a, b);
      }
    }
    sample.add(null);
    assertCodesAgree(sample.toArray());
  }

  @Test
  void codesAgreeWithTheOrderOfUnusualFloatingNumbers() {
    assertCodesAgree(
        null,
        -0.0,
        0.0,
        -1.5,
        -Double.MIN_VALUE,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        Double.NaN,
        Double.longBitsToDouble(-1));
    assertCodesAgree(null, -0f, 0f, -1.5f, Float.POSITIVE_INFINITY, Float.NaN);
  }

  private static void assertCodesAgree(Object... values) {
    OrderCodes codes =
        new OrderCodes(values.clone(), /* nullIsGreatest= */ false, /* ignoreCase= */ false);
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        assertThat(Integer.signum(codes.compare(i, j)))
            .as("%s, %s", values[i], values[j])
            .isEqualTo(Integer.signum(Values.compare(values[i], values[j])));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <V> void aValueFindsItsElementAndRangesAgreeWithTheSort(Kind<V> kind) throws Exception {
    List<Row<V>> rows = rows(kind);
    QueryableList<Row<V>> list = QueryableList.copyOf(classOf(rows), rows);
    checkFindingAndRanges(kind, rows, list);

    V value = rows.get(0).value;
    QueryableList<Row<V>> empty = list.limit(0);
    Stream.of(
            Condition.eq("value", value),
            Condition.in("value", List.of(value)),
            Condition.lt("value", value),
            Condition.between("value", value, value),
            Condition.gt("value", value))
        .forEach(condition -> Busy.make(() -> empty.where(condition)));
    checkFindingAndRanges(kind, rows, list);
  }

  private static <V> void checkFindingAndRanges(
      Kind<V> kind, List<Row<V>> rows, QueryableList<Row<V>> list) {
    List<Row<V>> sorted = list.orderBy(Sort.asc("value"));
    for (Row<V> row : rows) {
      V value = row.value;
      assertThat(list.where(Condition.eq("value", value))).contains(row);
      assertThat(list.where(Condition.in("value", List.of(value)))).contains(row);
      List<Row<V>> below = list.where(Condition.lt("value", value));
      List<Row<V>> level = list.where(Condition.between("value", value, value));
      List<Row<V>> above = list.where(Condition.gt("value", value));
      assertThat(level).contains(row);
      assertThat(below.size() + level.size() + above.size()).isEqualTo(rows.size());
      assertThat(sorted.subList(0, sorted.indexOf(row)).containsAll(below)).isTrue();
      assertThat(sorted.subList(sorted.indexOf(row) + 1, rows.size()).containsAll(above)).isTrue();
      if (kind.line() != null) {
        assertThat(below).isEqualTo(list.filter(r -> kind.line().compare(r.value, value) < 0));
        assertThat(above).isEqualTo(list.filter(r -> kind.line().compare(r.value, value) > 0));
      }
    }
    assertThat(((Optional<?>) list.call("minOfValue")).orElseThrow()).isSameAs(sorted.get(0).value);
    assertThat(((Optional<?>) list.call("maxOfValue")).orElseThrow())
        .isSameAs(list.orderBy(Sort.desc("value")).get(0).value);
    Map<?, ?> counts = (Map<?, ?>) list.call("countPerValue");
    assertThat(counts.values().stream().mapToLong(Long.class::cast).sum()).isEqualTo(rows.size());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <V> void aScanACompiledScanAnIndexAndMapRowsAgree(Kind<V> kind) throws Exception {
    List<Row<V>> rows = rows(kind);
    QueryableList<Row<V>> scanned = QueryableList.copyOf(classOf(rows), rows);
    QueryableList<Row<V>> indexed =
        QueryableList.factory(classOf(rows)).index("value").copyOf(rows);
    List<Function<V, Condition>> tests =
        List.of(
            value -> Condition.eq("value", value),
            value -> Condition.in("value", List.of(value, rows.get(0).value)),
            value -> Condition.lt("value", value),
            value -> Condition.lte("value", value),
            value -> Condition.gt("value", value),
            value -> Condition.between("value", value, rows.get(1).value));
    for (Function<V, Condition> test : tests) {
      // A scan is compiled once it has read 20,000 elements, so the last round is.
      for (int round = 0; round < 14; round++) {
        for (Row<V> row : rows) {
          Condition condition = test.apply(row.value);
          List<Row<V>> found = scanned.where(condition);
          if (round == 0 || round == 13) {
            List<Row<V>> expected =
                rows.stream().filter(r -> condition.test(Map.of("value", r.value))).toList();
            assertThat(found).as("scan: %s", condition).isEqualTo(expected);
            assertThat(indexed.where(condition)).as("index: %s", condition).isEqualTo(expected);
          }
        }
      }
    }
    assertThat(indexed.explain("findAllByValue", rows.get(0).value)).startsWith("hash index");
  }
}
