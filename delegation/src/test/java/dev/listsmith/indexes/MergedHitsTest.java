package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.indexes.Parts.Part;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Answers that are put together from the rows of several keys or indexes. */
class MergedHitsTest {
  private final List<Part> rows = Part.numbered(100);
  private final Parts parts = Parts.indexed(rows);

  @Test
  void aRowThatTwoIndexesFindIsCountedOnce() {
    assertThat(parts.call("countByIdOrName", 11, "p1")).isEqualTo(10L);
    assertThat(parts.call("countByIdOrName", 12, "p1")).isEqualTo(11L);
    assertThat(parts.call("countByIdOrNameOrId", 11, "p1", -1)).isEqualTo(10L);
    assertThat(parts.call("countByIdOrIdOrId", -1, 5, 5)).isEqualTo(1L);
  }

  @Test
  void aRowThatEndsOneGroupAndStartsTheNextIsGivenOnce() {
    assertThat(parts.call("findAllByIdOrId", 5, 5)).isEqualTo(List.of(rows.get(5)));
    assertThat(parts.call("findAllByNameOrId", "p1", 91)).isEqualTo(parts.findByName("p1"));
  }

  @Test
  void keysInAnyOrderGiveRowsInListOrder() {
    assertThat(((Parts) parts.call("findAllByIdIn", 70, 3, 41)).ids()).containsExactly(3, 41, 70);
  }

  record Runner(int number, int heat, AtomicInteger tests) {
    public boolean isFit() {
      return tests.incrementAndGet() > 0;
    }
  }

  @Test
  void theTopOfASortedIndexTestsNoMoreRowsThanItNeeds() {
    AtomicInteger tests = new AtomicInteger();
    List<Runner> all = IntStream.range(0, 100).mapToObj(i -> new Runner(i, i % 10, tests)).toList();
    QueryableList<Runner> runners = QueryableList.factory(Runner.class).index("heat").copyOf(all);

    assertThat(runners.call("findTop3ByFitTrueOrderByHeat"))
        .isEqualTo(List.of(all.get(0), all.get(10), all.get(20)));
    assertThat(tests).hasValue(3);
  }
}
