package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.Condition;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scan marks its matches 64 at a time, so the sizes here lie around multiples of that. */
class ScanSizesTest {

  /** It can change, so it is never indexed. */
  static final class Lamp {
    public boolean lit;

    Lamp(boolean lit) {
      this.lit = lit;
    }
  }

  interface Lamps extends DelegatingCollection<Lamp, Lamps> {
    Lamps findByLitTrue();

    Lamps findTop70ByLitTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 65, 127, 128, 129, 200})
  void everyMatchIsFoundInListOrder(int size) {
    List<IntPredicate> patterns =
        List.of(at -> true, at -> false, at -> at % 3 == 0, at -> at >= 63, at -> at == size - 1);
    for (IntPredicate pattern : patterns) {
      List<Lamp> all = IntStream.range(0, size).mapToObj(at -> new Lamp(pattern.test(at))).toList();
      List<Lamp> lit = all.stream().filter(lamp -> lamp.lit).toList();
      Lamps lamps = DelegatingCollection.copyOf(Lamps.class, all);

      assertThat(lamps.findByLitTrue()).isEqualTo(lit);
      assertThat(lamps.findTop70ByLitTrue()).isEqualTo(lit.subList(0, Math.min(70, lit.size())));
      assertThat(lamps.where(Condition.isTrue("lit"))).isEqualTo(lit);
      assertThat(lamps.filter(Condition.isTrue("lit"))).isEqualTo(lit);
      assertThat(lamps.filter(lamp -> lamp.lit)).isEqualTo(lit);
      assertThat(lamps.reject(lamp -> !lamp.lit)).isEqualTo(lit);
    }
  }
}
