package dev.listsmith.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.Invariant;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import dev.listsmith.json.Json.Failure;
import org.junit.jupiter.api.Test;

/** An array is a load, and so is merged, sorted and cut. */
class SettledLoadTest extends OnBothJacksons {
  record Score(String id, int n) {}

  @Unique("id")
  @SortedBy("n")
  @KeepLast(2)
  interface Best extends Iterable<Score> {
    @OnClash
    static Score merge(Score held, Score entering) {
      return new Score(held.id(), held.n() + entering.n());
    }

    @Invariant("a score is one digit")
    static boolean isDigit(Score score) {
      return score.n() < 10;
    }
  }

  @Test
  void whatIsReadIsSettled() {
    Best best =
        json.read(
            "[{'id':'a','n':1},{'id':'b','n':4},{'id':'c','n':2},{'id':'a','n':5}]", Best.class);

    assertThat(best).containsExactly(new Score("b", 4), new Score("a", 6));
  }

  @Test
  void soIsAnUpdate() {
    Best best = json.read("[{'id':'a','n':1},{'id':'b','n':4}]", Best.class);

    json.update(best, "[{'id':'a','n':5},{'id':'c','n':5}]");

    assertThat(best).containsExactly(new Score("c", 5), new Score("a", 6));
  }

  @Test
  void aRefusedMergeHasThePathOfItsNewcomer() {
    Failure failure =
        json.failureOf(
            "[{'id':'b','n':9},{'id':'a','n':5},{'id':'a','n':5},{'id':'c','n':1}]", Best.class);

    assertThat(failure.path()).isEqualTo("[2]");
    assertThat(failure.message()).contains("a score is one digit");
  }
}
