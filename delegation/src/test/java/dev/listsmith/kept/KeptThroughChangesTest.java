package dev.listsmith.kept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A tally that fails to follow a change is dropped, and the answer is still right. So these tests
 * also ask that it is still kept.
 */
class KeptThroughChangesTest {
  private static final AtomicInteger READS = new AtomicInteger();

  private static List<Line> ofNewGenres(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Line(READS, "new" + i, 1000 + i)).toList();
  }

  static Stream<Named<Consumer<Lines>>> changes() {
    return Stream.of(
        named("insert first", lines -> lines.addAll(0, ofNewGenres(5))),
        named("insert within", lines -> lines.addAll(1, ofNewGenres(5))),
        named("insert at one place", lines -> ofNewGenres(60).forEach(line -> lines.add(1, line))),
        named("remove a range", lines -> lines.subList(10, 20).clear()),
        named("remove here and there", lines -> lines.removeIf(line -> line.price % 7 == 3)),
        named(
            "replace a range",
            lines -> lines.subList(10, 20).replaceAll(old -> new Line(READS, "x", -old.price))),
        named(
            "replace a range by fewer",
            lines ->
                lines.edit(
                    draft -> {
                      draft.subList(10, 20).clear();
                      draft.addAll(10, ofNewGenres(3));
                    })));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void itIsRightAfterAChangeAndAsEachElementThenLeaves(Consumer<Lines> change) {
    Lines lines = Lines.of(600, READS);
    lines.askOften("sumOfPrice");
    lines.askOften("countPerGenre");

    change.accept(lines);

    while (lines.size() > 200) {
      assertThat(lines.explain("sumOfPrice")).startsWith("kept");
      assertThat(lines.explain("countPerGenre")).startsWith("kept");
      assertThat(lines.sumOfPrice()).isEqualTo(lines.stream().mapToInt(line -> line.price).sum());
      Map<String, Long> counts = new LinkedHashMap<>();
      lines.forEach(line -> counts.merge(line.genre, 1L, Long::sum));
      assertThat(lines.countPerGenre()).containsExactlyEntriesOf(counts);
      lines.remove(5);
    }
  }

  private static boolean isKeptFor(String name, Object argument) {
    Lines lines = Lines.of(100, READS);
    lines.askOften(name, new Object[] {argument});
    return lines.explain(name, new Object[] {argument}).startsWith("kept");
  }

  @Test
  void anArgumentIsHeldOnToUpToItsLimit() {
    assertThat(isKeptFor("sumOfPriceByPriceIn", IntStream.range(0, 64).toArray())).isTrue();
    assertThat(isKeptFor("sumOfPriceByPriceIn", IntStream.range(0, 65).toArray())).isFalse();
    assertThat(isKeptFor("sumOfPriceByPriceIn", IntStream.range(0, 64).boxed().toList())).isTrue();
    assertThat(isKeptFor("sumOfPriceByPriceIn", IntStream.range(0, 65).boxed().toList())).isFalse();
    assertThat(isKeptFor("sumOfPriceByGenreNotIn", List.of("g".repeat(256)))).isTrue();
    assertThat(isKeptFor("sumOfPriceByGenreNotIn", List.of("g".repeat(257)))).isFalse();
    assertThat(isKeptFor("sumOfPriceByGenreNot", null)).isTrue();
    BigInteger widest = BigInteger.TWO.pow(511);
    assertThat(isKeptFor("sumOfPriceByPriceLessThan", widest)).isTrue();
    assertThat(isKeptFor("sumOfPriceByPriceLessThan", new BigDecimal(widest.shiftLeft(1))))
        .isFalse();
  }
}
