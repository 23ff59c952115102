package dev.listsmith.indexes;

import static dev.listsmith.indexes.FixedPropertiesTest.busy;
import static dev.listsmith.indexes.FixedPropertiesTest.forty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A class of the user's is the key of an index only if its {@code equals} can be trusted. */
@SuppressWarnings({
  "EqualsHashCode",
  "InconsistentHashCode",
  "overrides"
}) // such faults are the subject
class ValueKeysTest {
  interface Key {}

  record Row(Key key) {}

  private static QueryableList<Row> rows(IntFunction<Key> key) {
    return forty(Row.class, i -> new Row(key.apply(i)));
  }

  private static void assertScanned(IntFunction<Key> key) {
    QueryableList<Row> rows = rows(key);

    assertThat(busy(rows, "findAllByKey", rows.get(3).key()))
        .startsWith("scan")
        .endsWith("are not known to be immutable");
    assertThat(rows.call("findAllByKey", key.apply(3))).isEqualTo(List.of(rows.get(3)));
  }

  static class Point implements Key {
    final int x;

    Point(int x) {
      this.x = x;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Point point && point.x == x;
    }

    @Override
    public int hashCode() {
      return x;
    }
  }

  static final class Rehashed extends Point {
    Rehashed(int x) {
      super(x);
    }

    @Override
    public int hashCode() {
      return -x;
    }
  }

  @Test
  void aValueClassIsAKeyButASubclassThatHashesOtherwiseIsCompared() {
    QueryableList<Row> rows = rows(Point::new);
    assertThat(busy(rows, "countByKey", new Point(3))).startsWith("hash index on key, 1 candidate");

    rows.add(new Row(new Rehashed(3)));

    assertThat(rows.call("countByKey", new Point(3))).isEqualTo(2L);
    assertThat(rows.call("countByKey", new Rehashed(3))).isEqualTo(2L);
  }

  record Money(BigDecimal amount, Currency currency, Locale shownIn) implements Key {}

  @Test
  void aValueThatHoldsACurrencyOrALocaleIsAKey() {
    IntFunction<Key> euros =
        amount -> new Money(BigDecimal.valueOf(amount), Currency.getInstance("EUR"), Locale.ITALY);
    QueryableList<Row> rows = rows(euros);

    assertThat(busy(rows, "countByKey", euros.apply(3)))
        .startsWith("hash index on key, 1 candidate");
    assertThat(rows.call("countByKey", euros.apply(3))).isEqualTo(1L);
  }

  static final class Unhashed implements Key {
    private final int x;

    Unhashed(int x) {
      this.x = x;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Unhashed unhashed && unhashed.x == x;
    }
  }

  record Loose(int x, long noise) implements Key {
    @Override
    public boolean equals(Object other) {
      return other instanceof Loose loose && loose.x == x;
    }
  }

  static final class Overhashed implements Key {
    private final int x;
    private final int noise;

    Overhashed(int x, int noise) {
      this.x = x;
      this.noise = noise;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Overhashed overhashed && overhashed.x == x;
    }

    @Override
    public int hashCode() {
      return x + noise;
    }
  }

  private int made;

  @Test
  void aHashCodeThatDisagreesWithEqualsRulesItOut() {
    assertScanned(Unhashed::new);
    assertScanned(x -> new Loose(x, made++));
    assertScanned(x -> new Overhashed(x, made++));
  }

  static final class Priced extends Point implements Comparable<Priced> {
    static int rate = 1;

    Priced(int x) {
      super(x);
    }

    @Override
    public int compareTo(Priced other) {
      return Integer.compare(x * rate, other.x * rate);
    }
  }

  static final class Tagged extends Point {
    final List<String> tags = List.of();

    Tagged(int x) {
      super(x);
    }
  }

  static final class Counting extends Point {
    int count;

    Counting(int x) {
      super(x);
    }
  }

  @Test
  void soDoesAnythingInItThatCanChange() {
    assertScanned(Priced::new);
    assertScanned(Tagged::new);
    assertScanned(Counting::new);
  }
}
