package dev.listsmith.query.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Looks at the structure itself: a dropped index is rebuilt unseen, so answers alone hide faults.
 */
class TableTest {
  record Row(int id, String name) {}

  private static final Schema SCHEMA = Schema.forCode(TypeRef.of(Row.class), false);
  private static final IndexSpec BY_ID = IndexSpec.of(SCHEMA.path("id"), false, false, true);
  private static final IndexSpec BY_NAME = IndexSpec.of(SCHEMA.path("name"), false, false, true);
  private static final IndexSpec SORTED = IndexSpec.of(SCHEMA.path("name"), false, true, true);

  private final Random random = new Random(5);
  private final Table table = Table.lasting();

  private Object[] rows(int count) {
    return Stream.generate(
            () ->
                new Row(random.nextInt(), random.nextInt(9) == 0 ? null : "n" + random.nextInt(30)))
        .limit(count)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 60})
  void indexesFollowEveryChangeAndSnapshotsNone(int size) {
    splice(0, 0, rows(size));
    List<Object> model = new ArrayList<>(table);
    List<Index> built = Stream.of(BY_ID, BY_NAME, SORTED).map(table::index).toList();
    for (int step = 0; step < 400; step++) {
      List<Object> before = List.copyOf(model);
      Table snapshot = random.nextBoolean() ? table.snapshot() : null;
      change(model, size);
      assertThat(table.equals(model) && (snapshot == null || snapshot.equals(before))).isTrue();
      assertThat(Arrays.stream(table.elements).filter(Objects::nonNull))
          .as("it lets go of what left")
          .hasSize(table.size());
      assertThat(Stream.of(BY_ID, BY_NAME, SORTED).map(table::builtIndex).toList())
          .as("none was rebuilt")
          .isEqualTo(built);
      assertFindsEveryRow();
    }
  }

  private void change(List<Object> model, int usualSize) {
    int from = random.nextInt(model.size() + 1);
    int kind = random.nextInt(4);
    if (kind == 0) {
      model.add(rows(1)[0]);
      table.append(model.get(model.size() - 1));
    } else if (kind == 1 && from + 2 < model.size()) {
      removeAt(new Positions(new int[] {from, from + 2}, 2));
      model.remove(from + 2);
      model.remove(from);
    } else {
      int to = Math.min(model.size(), from + random.nextInt(4));
      Object[] replacement = rows(random.nextInt(model.size() < usualSize ? 6 : 3));
      model.subList(from, to).clear();
      model.addAll(from, List.of(replacement));
      splice(from, to, replacement);
    }
  }

  private void assertFindsEveryRow() {
    HashIndex ids = (HashIndex) table.index(BY_ID);
    assertThat(table.stream().allMatch(row -> ids.first(ids.slotOf(((Row) row).id())) == row))
        .isTrue();
    List<Object> names =
        Arrays.asList(null, "n" + random.nextInt(15), "n" + random.nextInt(15, 30));
    List<Object> expected =
        table.stream().filter(row -> names.contains(((Row) row).name())).toList();
    assertThat(table.index(BY_NAME).find(names).elementsOf(table)).isEqualTo(expected);
    assertThat(table.pick(table.index(SORTED).find(names).positions(Integer.MAX_VALUE)))
        .isEqualTo(expected);
  }

  @Test
  void aKeyThatThousandsShareKeepsItsRowsInOrder() {
    splice(0, 0, IntStream.range(0, 1500).mapToObj(id -> new Row(id, "a")).toArray());
    Index index = table.index(BY_NAME);
    for (int step = 0; step < 12_000; step++) {
      // One group drains while the other fills, so blocks are split and dropped in both.
      Object[] row = {new Row(step, step / 6000 == 0 ? "b" : "a")};
      int at = random.nextInt(table.size());
      splice(at, at + (step % 7 == 0 ? 0 : 1), step % 7 == 1 ? new Object[0] : row);
      if (step % 200 == 0) {
        List<Object> expected = table.stream().filter(r -> ((Row) r).name().equals("a")).toList();
        Candidates found = index.find(List.of("a"));
        assertThat(found.elementsOf(table)).isEqualTo(expected);
        assertThat(table.pick(found.positions(300)))
            .isEqualTo(expected.stream().limit(300).toList());
      }
    }
    assertThat(table.builtIndex(BY_NAME)).isSameAs(index);
  }

  @Test
  void aChangeIsFollowedUnlessANewBuildIsCheaper() {
    splice(0, 0, rows(9000));
    Index index = table.index(BY_ID);
    assertThat(index).isInstanceOf(HashIndex.class);
    splice(3000, 4025, rows(1025));
    removeAt(new Positions(IntStream.range(0, 2049).toArray(), 2049));
    splice(table.size(), table.size(), rows(3000));
    assertThat(table.builtIndex(BY_ID)).isSameAs(index);
    assertFindsEveryRow();

    splice(10, 4010, rows(4000));
    assertThat(table.builtIndex(BY_ID)).isNull();
    assertFindsEveryRow();
    removeAt(new Positions(IntStream.range(0, 6000).toArray(), 6000));
    assertThat(table.builtIndex(BY_ID)).isNull();
    assertFindsEveryRow();
  }

  @Test
  void theArrayGrowsByHalfAndIsSharedUntilAWriteThatASnapshotWouldSee() {
    Stream.of(rows(11)).forEach(table::append);
    Object[] array = table.elements;
    assertThat(array).hasSize(15);
    assertThat(table.snapshot().elements).isSameAs(array);
    splice(11, 11, rows(4));
    assertThat(table.elements).isSameAs(array);
    splice(10, 11, rows(1));
    assertThat(table.elements).isNotSameAs(array).hasSize(15);
  }

  @Test
  void aSnapshotKeepsNothingThatItsSourceAppendedLater() {
    Stream.of(rows(3)).forEach(table::append);
    Table snapshot = table.snapshot();
    Stream.of(rows(3)).forEach(table::append);
    snapshot.append(rows(1)[0]);
    assertThat(Arrays.stream(snapshot.elements).filter(Objects::nonNull)).hasSize(4);
  }

  @Test
  void keysThatCrowdOneSlotEndTheHashIndex() {
    int inverseOfTheMultiplier =
        BigInteger.valueOf(0x9E3779B9L).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    splice(
        0,
        0,
        IntStream.range(0, 1025).mapToObj(i -> new Row(i * inverseOfTheMultiplier, "")).toArray());
    assertThat(table.index(BY_ID)).isInstanceOf(HashIndex.class);
    table.append(new Row(1025 * inverseOfTheMultiplier, ""));
    assertThat(table.index(BY_ID)).isInstanceOf(SortedIndex.class);
  }

  private void splice(int from, int to, Object[] entering) {
    table.change(Splices.of(from, table.subList(from, to).toArray(), entering), null);
  }

  private void removeAt(Positions positions) {
    table.change(Splices.removing(positions, table.pick(positions).toArray()), null);
  }
}
