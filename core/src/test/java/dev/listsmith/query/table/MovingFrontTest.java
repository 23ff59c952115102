package dev.listsmith.query.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the elements lie in their array, which no answer shows. */
class MovingFrontTest {
  record Row(int id) {}

  private static final IndexSpec BY_ID =
      IndexSpec.of(Schema.forCode(TypeRef.of(Row.class), false).path("id"), false, false, true);

  private final Random random = new Random(7);
  private final Table table = Table.lasting();
  private int ids;

  private Object[] rows(int count) {
    return Stream.generate(() -> new Row(ids++)).limit(count).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"queue", "backwards", "eviction", "near the front"})
  void workAtTheEndsMovesEachElementAFewTimesInAll(String work) {
    table.fill(rows(5000));
    int moves = 0;
    for (int step = 0; step < 20_000; step++) {
      Object[] array = table.elements;
      int slot = table.front + 2500;
      Object middle = array[slot];
      switch (work) {
        case "queue" -> {
          table.append(rows(1)[0]);
          table.delete(0);
        }
        case "backwards" -> {
          table.insert(0, rows(1)[0]);
          table.delete(5000);
        }
        case "eviction" -> {
          Splices.Builder places = new Splices.Builder(2);
          places.add(0, 1, 0);
          places.add(5000, 0, 1);
          table.change(places.build(table.toArray(0, 1), rows(1)), () -> {});
        }
        default -> {
          table.delete(3);
          table.append(rows(1)[0]);
        }
      }
      moves += table.elements == array && array[slot] == middle ? 0 : 1;
    }
    assertThat(moves).isLessThan(20);
    assertThat(table.elements.length).isLessThanOrEqualTo(7502);
  }

  @ParameterizedTest
  @CsvSource({"3, true", "40, true", "400, true", "3, false", "40, false", "400, false"})
  void anyChangeIsMadeOrTakenBackWhereverTheFrontIs(int usualSize, boolean indexed) {
    table.fill(rows(usualSize));
    List<Object> model = new ArrayList<>(table);
    for (int step = 0; step < 3000; step++) {
      Index index = indexed ? table.index(BY_ID) : null;
      int from = random.nextInt(model.size() / 2 + 1);
      List<Object> sliced = List.copyOf(model.subList(from, model.size()));
      Table slice = step % 5 == 0 ? table.slice(from, model.size()) : null;
      List<Object> outcome = new ArrayList<>();
      Splices change = changeOf(model, outcome, model.size() < usualSize ? 5 : 3);
      if (random.nextInt(3) == 0) {
        assertThatThrownBy(() -> table.change(change, () -> refuse(outcome))).hasMessage("refused");
      } else {
        table.change(change, null);
        model = outcome;
      }
      assertThat(table.equals(model) && (slice == null || slice.equals(sliced))).isTrue();
      assertThat(Arrays.stream(table.elements).filter(Objects::nonNull)).hasSize(model.size());
      for (int i = 0; index != null && table.builtIndex(BY_ID) == index && i < model.size(); ) {
        Positions found = index.find(List.of(((Row) model.get(i)).id())).positions(2);
        assertThat(found.size() == 1 && found.get(0) == i).isTrue();
        i += 1 + random.nextInt(1 + usualSize / 8);
      }
    }
  }

  private void refuse(List<Object> outcome) {
    assertThat(table.equals(outcome)).isTrue();
    throw new IllegalStateException("refused");
  }

  /** Up to three splices: at the front, somewhere, and at the end. */
  private Splices changeOf(List<Object> before, List<Object> outcome, int mostEntering) {
    Splices.Builder places = new Splices.Builder(3);
    List<Object> leaving = new ArrayList<>();
    List<Object> entering = new ArrayList<>();
    int done = 0;
    int size = before.size();
    for (int at : new int[] {0, random.nextInt(size + 1), size - random.nextInt(3)}) {
      if (at >= done && random.nextBoolean()) {
        int end = Math.min(size, at + random.nextInt(4));
        List<Object> rows = List.of(rows(random.nextInt(mostEntering)));
        places.add(at, end - at, rows.size());
        leaving.addAll(before.subList(at, end));
        entering.addAll(rows);
        outcome.addAll(before.subList(done, at));
        outcome.addAll(rows);
        done = end;
      }
    }
    outcome.addAll(before.subList(done, size));
    return leaving.isEmpty() && entering.isEmpty()
        ? changeOf(before, emptied(outcome), mostEntering)
        : places.build(leaving.toArray(), entering.toArray());
  }

  private static List<Object> emptied(List<Object> list) {
    list.clear();
    return list;
  }

  @Test
  void aDrainedTableGivesBackItsArrayAndItsIndexes() {
    table.fill(rows(20_000));
    while (table.size() > 10) {
      assertThat(table.index(BY_ID)).isNotNull();
      assertThat(table.elements.length).isLessThanOrEqualTo(Math.max(1024, 4 * table.size() + 3));
      table.delete(0);
    }
    assertThat(table.index(BY_ID).find(List.of(19_999)).positions(2).get(0)).isEqualTo(9);
  }

  @Test
  void onlyALargePartSharesTheArray() {
    table.fill(rows(4000));
    assertThat(table.slice(100, 4000).elements).isSameAs(table.elements);
    assertThat(table.slice(100, 4000).slice(0, 20).elements).hasSize(20);
    assertThat(table.slice(0, 2000).slice(0, 999).elements).hasSize(999);
    assertThat(table.slice(7, 7).elements).isEmpty();
    assertThat(table.glimpse(0, 4000).snapshot().elements).isNotSameAs(table.elements);
  }
}
