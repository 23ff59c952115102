package dev.listsmith.benchmarks.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.sweep.model.ElementKind;
import dev.listsmith.benchmarks.sweep.model.Sample;
import dev.listsmith.benchmarks.sweep.model.Trial;
import dev.listsmith.benchmarks.sweep.model.Way;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A ratio means something only if both sides give the same answers and leave the same list. */
class SameAnswersTest {
  /** More than it takes for an index to build itself. */
  private static final int CALLS = 24;

  @TestFactory
  Stream<DynamicTest> everyWayAgreesWithTheHandWrittenSide() {
    List<Place> rows = Data.rows();
    return Stream.of(ElementKind.values())
        .flatMap(
            kind -> {
              List<Sample> samples = List.of(Sample.of(kind, rows, 10), Sample.of(kind, rows, 200));
              return Entry.all().stream()
                  .map(
                      entry ->
                          DynamicTest.dynamicTest(
                              entry.name() + ", " + kind, () -> compare(entry, samples)));
            });
  }

  private static void compare(Entry entry, List<Sample> samples) {
    assertThat(entry.ways()).startsWith(Way.HAND).hasSizeGreaterThan(1);
    List<Object> byHand = transcript(entry, Way.HAND, samples);
    for (Way way : entry.ways().subList(1, entry.ways().size())) {
      assertThat(transcript(entry, way, samples)).as("%s, %s", entry.name(), way).isEqualTo(byHand);
    }
  }

  private static List<Object> transcript(Entry entry, Way way, List<Sample> samples) {
    Trial trial = PrivateCopy.of(entry, way, samples.get(0).kind());
    List<Object> transcript = new ArrayList<>();
    for (Sample sample : samples) {
      trial.load(sample);
      List<Object> loaded = List.copyOf(trial.contents());
      transcript.add(loaded);
      for (int key = 0; key < CALLS; key++) {
        transcript.add(plain(trial.answer(key)));
        transcript.add(List.copyOf(trial.contents()));
      }
      trial.run(2, 0, 2);
      assertThat(Set.<Object>copyOf(trial.contents()))
          .as("%s undoes its change", entry.name())
          .isEqualTo(Set.copyOf(loaded));
      assertThat(trial.contents()).hasSameSizeAs(loaded);
    }
    return transcript;
  }

  /** An answer without its containers' classes, but with their order. */
  private static Object plain(Object answer) {
    if (answer instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (answer instanceof Collection<?> many) {
      return new ArrayList<>(many);
    } else if (answer instanceof Stream<?> stream) {
      return stream.toList();
    } else if (answer instanceof Object[] array) {
      return List.of(array);
    } else if (answer instanceof int[] array) {
      return IntStream.of(array).boxed().toList();
    } else if (answer instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(e -> List.of(e.getKey(), plain(e.getValue()))).toList();
    }
    return answer;
  }
}
