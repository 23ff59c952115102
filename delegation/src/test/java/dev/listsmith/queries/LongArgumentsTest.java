package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns and sorts may come from outside, at any length. */
class LongArgumentsTest {
  record Named(String name, AtomicInteger reads) {
    @Override
    public String name() {
      reads.incrementAndGet();
      return name;
    }
  }

  private final AtomicInteger reads = new AtomicInteger();
  private final QueryableList<Named> named =
      QueryableList.factory(Named.class)
          .copyOf(Stream.of("b%c", "abc", "a", "").map(name -> new Named(name, reads)).toList());

  @Test
  void aRunOfPercentSignsMeansWhatOneDoes() {
    String run = "%".repeat(8000);

    assertThat(named.where(Condition.like("name", run))).hasSize(4);
    assertThat(named.where(Condition.like("name", run + "b" + run + "c"))).hasSize(2);
    assertThat(named.where(Condition.like("name", run + "\\%" + run)))
        .containsExactly(named.get(0));
  }

  @Test
  void aKeyThatIsRepeatedIsReadOnce() {
    Sort[] keys = Stream.generate(() -> Sort.asc("name")).limit(128).toArray(Sort[]::new);

    List<Named> sorted = named.orderBy(keys);

    assertThat(reads).hasValue(4);
    assertThat(sorted).isEqualTo(named.reversed());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 8, 9, 13})
  void manyKeysSortAsTheirComparatorsDo(int count) {
    Random random = new Random(count);
    List<Map<String, Integer>> rows =
        Stream.generate(
                () ->
                    IntStream.rangeClosed(0, count)
                        .boxed()
                        .collect(
                            Collectors.toMap(
                                key -> "k" + key,
                                key -> key == count ? random.nextInt() : random.nextInt(5) / 4)))
            .limit(500)
            .toList();
    Sort[] keys = new Sort[count];
    Comparator<Map<String, Integer>> expected = Comparator.comparingInt(row -> 0);
    for (int i = 0; i < count; i++) {
      String key = "k" + i;
      int sign = i % 3 == 0 ? -1 : 1;
      keys[i] = sign < 0 ? Sort.desc(key) : Sort.asc(key);
      expected = expected.thenComparing(row -> sign * row.get(key));
    }

    List<?> sorted = QueryableList.factory(Map.class).copyOf(rows).orderBy(keys);

    assertThat(sorted).isEqualTo(rows.stream().sorted(expected).toList());
  }
}
