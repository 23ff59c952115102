package dev.listsmith.query.table;

import static java.util.Comparator.comparing;
import static java.util.Comparator.nullsFirst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the index with a stable sort of the list, while blocks fill, split, drain and join. */
class SortedIndexTest {
  record Stay(String room, Long whole, Double fraction, Float narrow, String text) {}

  private static final Schema SCHEMA = Schema.forCode(TypeRef.of(Stay.class), false);
  private static final long[] WHOLES = {Long.MIN_VALUE, Long.MAX_VALUE, 0};
  private static final double[] FRACTIONS = {Double.NaN, -0.0, 0.0, Double.NEGATIVE_INFINITY};

  private final Random random = new Random(25);
  private final Table table = Table.lasting();

  private Stay stay() {
    String room = random.nextInt(20) == 0 ? null : "r" + random.nextInt(2);
    int value = random.nextInt(-200, 200);
    return switch (random.nextInt(10)) {
      case 0 -> new Stay(room, null, null, null, null);
      case 1 -> new Stay(room, WHOLES[random.nextInt(3)], FRACTIONS[random.nextInt(4)], 0f, "");
      default -> new Stay(room, (long) value, value / 10.0, value / 10f, "t" + value);
    };
  }

  private SortedIndex indexOf(List<Path> group, Path order) {
    IndexSpec spec = IndexSpec.ofOrderedRule(group, order, path -> false);
    return (SortedIndex) table.indexesAt(table.size()).ofRule(spec);
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "fraction", "narrow", "text"})
  void neighboursAndRangesAreThoseOfASort(String property) {
    Path order = SCHEMA.path(property);
    List<Path> room = List.of(SCHEMA.path("room"));
    table.fill(Stream.generate(this::stay).limit(900).toArray());
    SortedIndex grouped = indexOf(room, order);
    SortedIndex whole = indexOf(List.of(), order);
    for (int step = 0; step < 4300; step++) {
      int capacity = table.elements.length;
      if (step < 1800) {
        table.insert(random.nextInt(table.size() + 1), stay());
      } else {
        table.delete(random.nextInt(table.size()));
      }
      if (table.elements.length < capacity) { // a drained table lets go of its indexes
        assertThat(table.size()).isLessThan(capacity / 4);
        grouped = indexOf(room, order);
        whole = indexOf(List.of(), order);
      }
      if (step % 50 == 0) {
        assertThat(indexOf(room, order)).as("it was not rebuilt").isSameAs(grouped);
        assertNeighbours(grouped, order, true);
        assertNeighbours(whole, order, false);
        assertRange(whole, order);
      }
    }
  }

  private void assertNeighbours(SortedIndex index, Path order, boolean byRoom) {
    int position = random.nextInt(table.size());
    String room = ((Stay) table.get(position)).room();
    List<Integer> expected =
        IntStream.range(0, table.size())
            .boxed()
            .filter(at -> !byRoom || Objects.equals(((Stay) table.get(at)).room(), room))
            .filter(at -> !byRoom || room != null || at == position)
            .sorted(comparing(at -> order.value(table.get(at)), nullsFirst(Values::compare)))
            .toList();
    List<Integer> found = new ArrayList<>(List.of(position));
    SortedIndex.Visitor note =
        (element, row) ->
            element == table.get(index.positionOf(row)) && found.add(index.positionOf(row));
    assertThat(index.visitNeighbours(position, note, (element, row) -> false)).isTrue();
    Collections.reverse(found);
    assertThat(index.visitNeighbours(position, (element, row) -> false, note)).isTrue();
    assertThat(found).isEqualTo(expected);
  }

  private void assertRange(SortedIndex index, Path order) {
    Object low = order.value(new Stay("", -3L, -0.3, -0.3f, "t1"));
    Object high = order.value(stay());
    if (high != null && high.equals(Double.NaN)) {
      high = null;
    }
    Range range = new Range(low, random.nextBoolean(), high, random.nextBoolean());
    assertThat(index.find(range).elementsOf(table))
        .isEqualTo(
            table.stream()
                .filter(stay -> order.value(stay) != null && range.contains(order.value(stay)))
                .toList());
  }

  static class Booking {
    private final int day;

    Booking(int day) {
      this.day = day;
    }

    public int getDay() {
      return day;
    }
  }

  @Test
  void itCannotTellWhileARowIsUnfiled() {
    table.fill(IntStream.range(0, 100).mapToObj(Booking::new).toArray());
    SortedIndex index =
        indexOf(List.of(), Schema.forCode(TypeRef.of(Booking.class), false).path("day"));
    table.append(
        new Booking(5) {
          @Override
          public int getDay() {
            return random.nextInt();
          }
        });
    assertThat(index.visitNeighbours(5, (element, row) -> false, (element, row) -> false))
        .isFalse();
    table.delete(100);
    assertThat(index.visitNeighbours(5, (element, row) -> false, (element, row) -> false)).isTrue();
  }
}
