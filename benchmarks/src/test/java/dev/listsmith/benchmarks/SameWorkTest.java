package dev.listsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.HandOrder;
import dev.listsmith.benchmarks.data.Line;
import dev.listsmith.benchmarks.data.Order;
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
  void liveViews() {
    List<Following> sides = new ArrayList<>();
    for (String contender : List.of("listsmith", "glazed", "javafx")) {
      Following following = new Following();
      following.contender = contender;
      assertThat(answers(following, Following::change)).doesNotContain(0L);
      assertThat(following.positionsHeard).isPositive();
      sides.add(following);
    }
    assertThat(sides.get(0).view).isEqualTo(sides.get(1).view).isEqualTo(sides.get(2).view);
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
  void tenLines() {
    assertThat(answers(new TenLines(), TenLines::life))
        .isEqualTo(answers(new TenLines(), TenLines::lifeByHand));
    assertThat(answers(new TenLines(), TenLines::findByHand))
        .isEqualTo(answers(new TenLines(), TenLines::find))
        .isEqualTo(answers(new TenLines(), TenLines::findInAnEntity));
    TenLines lines = new TenLines();
    lines.setUp();
    assertThat(lines.copy()).hasSize(10).isEqualTo(lines.copyByHand());
  }

  @Test
  void bothOrdersRefuseTheSameLines() {
    Line tea = new Line("tea", 1, 10);
    Order order = DelegatingCollection.copyOf(Order.class, List.of(tea));
    HandOrder byHand = new HandOrder();
    byHand.add(tea);

    for (Line bad :
        List.of(new Line("tea", 2, 20), new Line("air", 0, 1), new Line("gold", 1, Line.CREDIT))) {
      assertThatThrownBy(() -> order.add(bad)).isInstanceOf(InvariantViolationException.class);
      assertThatThrownBy(() -> byHand.add(bad)).isInstanceOf(IllegalArgumentException.class);
    }
    assertThat(order.sumOfAmount()).isEqualTo(byHand.sumOfAmount()).isEqualTo(10);
  }

  @Test
  void changedCopies() {
    ChangedCopy copies = new ChangedCopy();
    copies.setUp();
    assertThat(copies.add()).hasSize(11).containsExactlyElementsOf(copies.addByHand());
  }

  @Test
  void fundPrices() {
    assertThat(answers(new FundPrices.Listsmith(), FundPrices.Listsmith::find))
        .isEqualTo(answers(new FundPrices.Hand(), FundPrices.Hand::find));
  }

  @Test
  void allRows() {
    assertThat(answers(new AllRows(), AllRows::sort))
        .isEqualTo(answers(new AllRows(), AllRows::sortByHand));
    assertThat(answers(new AllRows(), AllRows::search))
        .isEqualTo(answers(new AllRows(), AllRows::searchByHand))
        .anyMatch(sum -> sum > 0);
    AllRows rows = new AllRows();
    rows.setUp();
    assertThat(rows.count()).isNotEmpty().isEqualTo(rows.countByHand());
  }

  @Test
  void firstQueries() throws ReflectiveOperationException {
    assertThat(Startup.make("listsmithQuery", true)).isEqualTo(Startup.make("cqengineQuery", true));
  }
}
