package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.QueryableList;
import dev.listsmith.change.Difference;
import dev.listsmith.change.Preview;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit becomes its real difference, and a wrapped list is given no more than that. */
class DifferenceTest {
  private static Object[] distinct(int size) {
    return Stream.generate(Object::new).limit(size).toArray();
  }

  private static Splices splicesOf(Object[] before, Consumer<List<Object>> edit) {
    List<Object> draft = new ArrayList<>(List.of(before));
    edit.accept(draft);
    Splices splices =
        new Difference(before, draft.toArray(), false)
            .toPatch(0, false, element -> element)
            .splices();
    assertThat(new Preview(List.of(before), splices).equals(draft)).isTrue();
    return splices;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 40, 20_000})
  void removingOneAndAppendingOneIsTwoSplicesAtAnySize(int size) {
    Object[] repeating = IntStream.range(0, size).mapToObj(i -> i % 3).toArray();
    for (Object[] before : List.of(distinct(size), repeating)) {
      Splices splices =
          splicesOf(
              before,
              draft -> {
                draft.remove(0);
                draft.add("new");
              });

      assertThat(splices.count()).isEqualTo(2);
      assertThat(splices.leaving()).containsExactly(before[0]);
      assertThat(splices.entering()).containsExactly("new");
    }
  }

  @Test
  void anElementThatMovesFarIsTheOnlyOneToMove() {
    Object[] before = distinct(1_000);

    assertThat(splicesOf(before, draft -> Collections.rotate(draft, 1)).entering())
        .containsExactly(before[999]);
    assertThat(splicesOf(before, draft -> Collections.swap(draft, 5, 900)).entering())
        .containsExactly(before[900], before[5]);
  }

  @Test
  void aTableTakesAnyDifferenceAndTakesItBack() {
    Random random = new Random(24);
    for (int round = 0; round < 3_000; round++) {
      Object[] before = random.ints(random.nextInt(50), 0, 40).boxed().toArray();
      List<Object> after = new ArrayList<>();
      Splices splices =
          splicesOf(
              before,
              draft -> {
                for (int step = random.nextInt(8); step >= 0; step--) {
                  int at = random.nextInt(draft.size() + 1);
                  draft.subList(at, Math.min(draft.size(), at + random.nextInt(3))).clear();
                  draft.addAll(at, random.ints(random.nextInt(4), 0, 60).boxed().toList());
                }
                after.addAll(draft);
              });
      if (splices.isEmpty() || before.length == 0) {
        continue;
      }
      Table table = Table.owning(before.clone());

      assertThatThrownBy(
              () ->
                  table.change(
                      splices,
                      () -> {
                        throw new IllegalStateException("shown " + table.equals(after));
                      }))
          .hasMessage("shown true");
      assertThat(table.toArray()).isEqualTo(before);

      table.change(splices, null);
      assertThat(table.equals(after)).isTrue();
    }
  }

  /** Notes the writes that reach it. */
  private static final class Noting extends AbstractList<Integer> implements RandomAccess {
    final List<Integer> elements = new ArrayList<>(IntStream.range(0, 20_000).boxed().toList());
    final List<String> writes = new ArrayList<>();

    @Override
    public Integer get(int index) {
      return elements.get(index);
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public Integer set(int index, Integer element) {
      writes.add("set " + index);
      return elements.set(index, element);
    }

    @Override
    public void add(int index, Integer element) {
      writes.add("add " + index);
      elements.add(index, element);
    }

    @Override
    public Integer remove(int index) {
      writes.add("remove " + index);
      return elements.remove(index);
    }
  }

  private static void dropFirstAndAppend(List<Integer> draft) {
    draft.remove(0);
    draft.add(-1);
  }

  @Test
  void aWrappedListGetsOneRemovalAndOneAdd() {
    Noting list = new Noting();

    QueryableList.factory(Integer.class).wrap(list).edit(DifferenceTest::dropFirstAndAppend);

    assertThat(list.writes).containsExactly("remove 0", "add 19999");
  }

  @Test
  void aListOfFixedSizeStillTakesAnEditThatKeepsItsSize() {
    List<Integer> fixed = Arrays.asList(1, 2, 3, 4, 5);

    QueryableList.factory(Integer.class).wrap(fixed).edit(DifferenceTest::dropFirstAndAppend);

    assertThat(fixed).containsExactly(2, 3, 4, 5, -1);
  }
}
