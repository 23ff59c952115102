package dev.listsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A ratio means something only if both sides give the same answers. */
class SameWorkTest {
  private static <W extends Workload> List<Long> answers(W workload, ToLongFunction<W> benchmark) {
    workload.setUp();
    return Stream.generate(() -> benchmark.applyAsLong(workload)).limit(20).toList();
  }

  @Test
  void scans() {
    List<ToLongFunction<Scanning>> others =
        List.of(
            Scanning::listsmith,
            Scanning::undeclared,
            Scanning::stream,
            Scanning::eclipse,
            Scanning::spring);
    List<Long> byHand = answers(new Scanning(), Scanning::hand);
    assertThat(byHand).doesNotContain(0L);
    others.forEach(other -> assertThat(answers(new Scanning(), other)).isEqualTo(byHand));
  }

  @Test
  void lookUps() {
    assertThat(answers(new LookingUp.Hand(), hand -> hand.code() + hand.name() + hand.range()))
        .isEqualTo(
            answers(new LookingUp.Listsmith(), ours -> ours.code() + ours.name() + ours.range()))
        .isEqualTo(
            answers(
                new LookingUp.Listsmith(),
                ours -> ours.undeclaredCode() + ours.undeclaredName() + ours.undeclaredRange()))
        .isEqualTo(
            answers(new LookingUp.Cq(), theirs -> theirs.code() + theirs.name() + theirs.range()));
  }

  @Test
  void unindexedLookUps() {
    assertThat(answers(new LookingUp.Hand(), LookingUp.Hand::name))
        .isEqualTo(answers(new LookingUp.Unindexed(), LookingUp.Unindexed::stream))
        .isEqualTo(answers(new LookingUp.Unindexed(), LookingUp.Unindexed::spring));
  }

  @Test
  void readsAndAdds() {
    for (String contender : List.of("hand", "listsmith", "guava", "proxy")) {
      Reading reading = new Reading();
      reading.contender = contender;
      assertThat(answers(reading, each -> each.get() + each.iterate()))
          .containsOnly(2 * Data.sum(reading.rows));
    }
    assertThat(answers(new Adding(), Adding::hand))
        .isEqualTo(answers(new Adding(), Adding::listsmith))
        .isEqualTo(answers(new Adding(), Adding::commons));
  }

  @Test
  void theLoadAsksTwoHashedIndexesAndASortedOne() {
    Loading loading = new Loading();
    loading.setUp();
    Places places = (Places) loading.listsmith().get(0);

    assertThat(places).isEqualTo(loading.rows);
    assertThat(places.explain("findByCode", 1)).startsWith("hash index on code");
    assertThat(places.explain("findByName", "x")).startsWith("hash index on name");
    assertThat(places.explain("findByParentCodeBetween", 1, 1 + LookingUp.WIDTH))
        .startsWith("sorted index on parentCode");
  }

  @Test
  void changes() {
    List<List<Long>> answers = new ArrayList<>();
    for (String contender : List.of("hand", "listsmith", "cqengine")) {
      Changing changing = new Changing();
      changing.contender = contender;
      answers.add(answers(changing, each -> each.anywhere() + each.inPlace()));
    }
    assertThat(answers).containsOnly(answers.get(0));
  }

  @Test
  void tenElements() {
    assertThat(
            answers(
                new Small(), small -> small.filter() + small.find() + small.create().hashCode()))
        .isEqualTo(
            answers(
                new Small(),
                small ->
                    small.filterByHand() + small.findByHand() + small.createByHand().hashCode()));
  }
}
