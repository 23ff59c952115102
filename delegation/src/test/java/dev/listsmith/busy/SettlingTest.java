package dev.listsmith.busy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.Condition;
import dev.listsmith.query.jit.Warming.Mode;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that goes on for ever stops defining classes. */
@Tag("slow")
class SettlingTest {
  record Row(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l) {
    static Row of(int n) {
      return new Row(n, n, n, n, n, n, n, n, n, n, n, n);
    }
  }

  interface Rows extends DelegatingCollection<Row, Rows> {}

  private static final List<Row> ROWS = IntStream.range(0, 6_000).mapToObj(Row::of).toList();

  /** The classes that one more round defines, after so many. */
  private static long definedAfter(int rounds, Runnable round) {
    long[] before = new long[1];
    Busy.in(
        Mode.ORDINARY,
        () -> {
          for (int done = 0; done <= rounds; done++) {
            before[0] = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
            round.run();
          }
        });
    return ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before[0];
  }

  private static CollectionFactory<Row, Rows> newFactory() {
    return DelegatingCollection.factory(Rows.class).require(row -> row.a() >= 0, "not negative");
  }

  @Test
  void aFactoryThatIsBuiltForEachUseGetsNoClasses() {
    Runnable round =
        () -> {
          for (int use = 0; use < 20; use++) {
            assertThat(newFactory().copyOf(ROWS).size()).isEqualTo(ROWS.size());
            assertThat(newFactory().wrap(ROWS).size()).isEqualTo(ROWS.size());
            ROWS.forEach(newFactory().create()::add);
          }
        };

    // Fewer than one for each use, since the test runner may load a class meanwhile.
    assertThat(definedAfter(2, round)).isLessThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abcdefghij", "abcdefghijkl"})
  void aSearchFormWithMoreShapesThanTheCacheHoldsSettles(String fields) {
    Rows rows = DelegatingCollection.factory(Rows.class).wrap(ROWS.subList(0, 2_500));
    Random random = new Random(23);
    Runnable round =
        () -> {
          for (int search = 0; search < 3_000; search++) {
            List<Condition> filled = new ArrayList<>();
            for (String field : fields.split("", 0)) {
              if (random.nextInt(3) == 0) {
                filled.add(Condition.lt(field, 2));
              }
            }
            assertThat(rows.where(Condition.allOf(filled)).size())
                .isEqualTo(filled.isEmpty() ? 2_500 : 2);
          }
        };

    assertThat(definedAfter(5, round)).isLessThan(60);
  }
}
