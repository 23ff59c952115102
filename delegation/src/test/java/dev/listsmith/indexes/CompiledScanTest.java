package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A busy scan gets a loop of its own, which answers as the tree did. */
class CompiledScanTest {

  static final class Box {
    public int width;
    public double weight;
    public Optional<String> label;
    public Box inner;

    Box(int i) {
      width = i % 100;
      weight = i % 7;
      label = i % 3 == 0 ? Optional.empty() : Optional.of("b" + i % 4);
      inner = i % 2 == 0 ? null : this;
    }
  }

  private final QueryableList<Box> boxes =
      QueryableList.copyOf(Box.class, IntStream.range(0, 3000).mapToObj(Box::new).toList());

  @Test
  void aNullInAWrappedListHasNoProperties() {
    List<Box> gapped = new ArrayList<>(boxes);
    gapped.set(0, null);
    QueryableList<Box> wrapped = QueryableList.factory(Box.class).wrapLazily(() -> gapped);
    Busy.coldAndThenBusy(
        () -> {
          assertThat(wrapped.call("countByWidthLessThanEqual", 0)).isEqualTo(29L);
        });
  }

  @Test
  void norDoesItUpsetAnIndexOrANameThatIsLookedForOnTheElements() {
    List<Box> gapped = new ArrayList<>(boxes);
    gapped.set(0, null);
    QueryableList<Box> copy =
        QueryableList.factory(Box.class).index("width").wrapLazily(() -> gapped).copy();
    for (int run = 0; run < Parts.OFTEN; run++) {
      assertThat(copy.call("countByWidth", 0)).isEqualTo(29L);
    }
    assertThat(copy.explain("findAllByWidth", 0)).startsWith("hash index");
    assertThat(copy.respondsTo("dragon")).isFalse();
    assertThat(copy.respondsTo("dragons")).isFalse();
  }

  @Test
  void itAnswersAsTheTreeDid() {
    Condition condition =
        Condition.anyOf(
            Condition.between("width", 10, 19).and(Condition.gt("weight", 2.5)),
            Condition.eq("inner.label", "b1").and(Condition.ne("inner.width", 1)),
            Condition.anyOf());
    List<Box> expected =
        boxes.filter(
            box ->
                (box.width / 10 == 1 && box.weight > 2.5)
                    || (box.inner != null
                        && box.label.equals(Optional.of("b1"))
                        && box.width != 1));
    Busy.coldAndThenBusy(
        () -> {
          assertThat(boxes.where(condition)).isEqualTo(expected);
          assertThat(boxes.call("findTop2ByWidthGreaterThan", 97))
              .isEqualTo(boxes.subList(98, 100));
          assertThat(boxes.call("countByWidthGreaterThan", -1)).isEqualTo(3000L);
        });
  }

  @Test
  void anArgumentOfAnotherKindDoesNotEnterALoopThatWasNotMadeForIt() {
    Busy.coldAndThenBusy(
        () -> {
          assertThat(boxes.call("countByLabel", "b1")).isEqualTo(500L);
        });
    assertThat(boxes.call("countByLabel", Optional.empty())).isEqualTo(1000L);
    assertThat(boxes.call("countByLabel", Pattern.compile("[12]"))).isEqualTo(1000L);
  }
}
