package dev.listsmith.benchmarks.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.benchmarks.sweep.model.ElementKind;
import dev.listsmith.benchmarks.sweep.model.ItemBeans;
import dev.listsmith.benchmarks.sweep.model.Trial;
import dev.listsmith.benchmarks.sweep.model.Way;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Checks that the sweep runs and ranks. It judges no time. */
class SweepTest {
  @Test
  void aPatternPicksCellsAndEachGetsAResult() {
    List<Cell> cells = Cell.matching(Pattern.compile("Texts: like/(where|call)/beans/10$"));

    assertThat(new Sweep(1).measure(cells))
        .extracting(result -> result.cell().name())
        .containsExactly("Texts: like/where/beans/10", "Texts: like/call/beans/10");
  }

  @Test
  void theCellFurthestFromItsTargetComesFirst() {
    List<Result> results =
        Cell.matching(Pattern.compile("Reads: get/declared/records")).stream()
            .map(
                cell ->
                    Result.of(
                        cell,
                        List.of(
                            List.of(
                                new Race.Cost(10, 0),
                                new Race.Cost(cell.size() == Size.ALL ? 12 : 18, 16))),
                        1))
            .toList();

    assertThat(Result.ranked(results).lines().skip(2))
        .containsExactly(
            "| Reads: get/declared/records/1000 | 10 ns | 18 ns | 1.80 | ≤ 1.5, missed | 0 B, 16 B |",
            "| Reads: get/declared/records/10 | 10 ns | 18 ns | 1.80 | ≤ 2.0 | 0 B, 16 B |",
            "| Reads: get/declared/records/all | 10 ns | 12 ns | 1.20 | ≤ 1.5 | 0 B, 16 B |");
  }

  @Test
  void eachSideHasClassesOfItsOwnAndTheRightElements() {
    Entry entry = Entry.all().get(0);
    Trial first = PrivateCopy.of(entry, Way.DECLARED, ElementKind.BEANS);

    assertThat(first.getClass())
        .isNotSameAs(PrivateCopy.of(entry, Way.DECLARED, ElementKind.BEANS).getClass());
    assertThat(first.contents() instanceof ItemBeans).isTrue();
  }
}
