package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeyCostTest {
  private static final int SIZE = 2000;

  /** A quadratic load would take two million comparisons. */
  private static final int FEW = SIZE * 150;

  private static final AtomicInteger COMPARISONS = new AtomicInteger();

  static class Colliding implements Comparable<Colliding> {
    private final int value;

    Colliding(int value) {
      this.value = value;
    }

    @Override
    public int compareTo(Colliding other) {
      COMPARISONS.incrementAndGet();
      return Integer.compare(value, other.value);
    }

    @Override
    public boolean equals(Object other) {
      COMPARISONS.incrementAndGet();
      return other instanceof Colliding colliding && value == colliding.value;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  record Code(String prefix, Colliding number) {}

  record Row(Object key, Object more) {}

  /** Counting its reads makes it an accessor that might change, so it needs the user's word. */
  record Ticket(int id) {
    @Override
    public int id() {
      COMPARISONS.incrementAndGet();
      return id;
    }
  }

  /** Equal by its name alone, so its components say nothing of its order. */
  record Alias(String note, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Alias alias && name.equals(alias.name);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** Every value has the same hash, whatever it holds. */
  record Box(Object content) {}

  private static QueryableList<Row> rows(String... key) {
    return QueryableList.factory(Row.class).unique(key).index("key").index("more").create();
  }

  static Stream<Named<IntFunction<Row>>> collidingKeys() {
    return Stream.of(
        named("comparable", i -> new Row(new Colliding(i), "same")),
        named("second part", i -> new Row(DayOfWeek.MONDAY, new Colliding(i))),
        named("in a record", i -> new Row(new Code(null, new Colliding(i)), "same")),
        named(
            "in a subclass",
            i -> new Row(i % 2 == 0 ? new Colliding(i) : new Colliding(i) {}, "same")));
  }

  @ParameterizedTest
  @MethodSource("collidingKeys")
  void keysThatAllCollideDoNotMakeALoadQuadratic(IntFunction<Row> row) {
    QueryableList<Row> rows = rows("key", "more");
    COMPARISONS.set(0);

    rows.addAll(IntStream.range(0, SIZE / 2).mapToObj(row).toList());
    IntStream.range(SIZE / 2, SIZE).mapToObj(row).forEach(rows::add);

    assertThat(COMPARISONS).hasValueLessThan(FEW);
    assertThatThrownBy(() -> rows.add(row.apply(7)))
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void everyClashIsFoundAmongCollidingKeysOfMixedClasses() {
    List<Object> hashedToZero =
        Arrays.asList(
            null, 0, 0L, "", new Colliding(1), new Colliding(2) {}, new Alias("a", "b"), Map.of());
    Random random = new Random(1);
    List<Row> all =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    new Row(
                        new Box(hashedToZero.get(random.nextInt(hashedToZero.size()))),
                        new Colliding(random.nextInt(100))))
            .distinct()
            .toList();
    QueryableList<Row> rows = rows("key", "more");
    all.forEach(rows::add);

    assertThat(all)
        .allSatisfy(
            row ->
                assertThatThrownBy(() -> rows.add(row))
                    .isInstanceOf(InvariantViolationException.class));
  }

  @Test
  void aRecordWithItsOwnEqualsClashesByThat() {
    QueryableList<Row> rows = rows("key");
    IntStream.range(0, 100).forEach(i -> rows.add(new Row(new Alias("note " + i, "name " + i), 0)));

    assertThat(IntStream.range(0, 100))
        .allSatisfy(
            i ->
                assertThatThrownBy(() -> rows.add(new Row(new Alias("other", "name " + i), 0)))
                    .isInstanceOf(InvariantViolationException.class));
  }

  @Test
  void anImmutableKeyIsCheckedWithoutAScanEvenWhenItClashes() {
    QueryableList<Ticket> tickets =
        QueryableList.factory(Ticket.class)
            .unique("id")
            .index("id")
            .copyOf(IntStream.range(0, SIZE).mapToObj(Ticket::new).toList());
    tickets.add(new Ticket(-1));
    COMPARISONS.set(0);

    tickets.add(new Ticket(-2));
    tickets.set(5, new Ticket(5));
    assertThatThrownBy(() -> tickets.add(new Ticket(SIZE - 1)))
        .isInstanceOf(InvariantViolationException.class);

    assertThat(COMPARISONS).hasValueLessThan(10);
  }
}
