package dev.listsmith.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An index or a tally may spare a call a failure, but never causes one. */
class NoNewFailureTest {
  record Part(int code, Runnable onRead) {
    public String getUnit() {
      onRead.run();
      return "u" + code;
    }
  }

  static Stream<Runnable> failures() {
    return Stream.of(
        () -> {
          throw new IllegalStateException("no unit");
        },
        () -> {
          throw new AssertionError("no unit");
        },
        () -> {
          throw new NoClassDefFoundError("no unit");
        });
  }

  private static List<Part> parts() {
    return new ArrayList<>(IntStream.range(0, 50).mapToObj(i -> new Part(i, () -> {})).toList());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void buildingFailsNoCallThatDoesNotReadTheRow(Runnable failure) {
    List<Part> all = parts();
    all.add(new Part(50, failure));
    QueryableList<Part> parts = QueryableList.factory(Part.class).index("unit").copyOf(all);

    for (int call = 0; call < 300; call++) {
      assertThat(parts.call("findByUnit", "u3")).isEqualTo(Optional.of(all.get(3)));
      assertThat(parts.call("existsByUnitGreaterThan", "u3")).isEqualTo(true);
      assertThat(parts.call("countByCodeAndUnit", 3, "u3")).isEqualTo(1L);
      assertThat(parts.call("maxOfUnitByCode", 3)).isEqualTo(Optional.of("u3"));
    }
    assertThatThrownBy(() -> parts.call("findByUnit", "none")).hasMessage("no unit");
  }

  @ParameterizedTest
  @MethodSource("failures")
  void upkeepFailsNoChange(Runnable failure) {
    QueryableList<Part> parts = QueryableList.factory(Part.class).index("unit").copyOf(parts());
    Part broken = new Part(50, failure);
    List<Runnable> changes =
        List.of(
            () -> parts.add(broken),
            () -> parts.set(7, broken),
            () -> parts.addAll(3, List.of(broken)),
            () -> parts.edit(draft -> draft.add(5, broken)));

    for (Runnable change : changes) {
      parts.revalidate();
      for (int call = 0; call < 20; call++) {
        parts.call("countByUnit", "u1");
        parts.call("maxOfUnit");
      }
      change.run();
      assertThat(parts.remove(broken)).isTrue();
      assertThat(parts.call("countByUnit", "u1")).isEqualTo(1L);
    }
  }

  /** A scan asks only {@code equals}, which bears a null where the other two do not. */
  record Code(String text) implements Comparable<Code> {
    @Override
    public boolean equals(Object other) {
      return other instanceof Code code && String.valueOf(text).equals(String.valueOf(code.text));
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public int compareTo(Code other) {
      return text.compareTo(other.text);
    }
  }

  record Item(int id, Code code) {}

  private static List<Item> items() {
    return IntStream.range(0, 50).mapToObj(i -> new Item(i, new Code("c" + i))).toList();
  }

  @Test
  void anArgumentNeedNotHashOrCompareUnlessAScanWouldAskItTo() {
    Code blank = new Code(null);
    var factory = QueryableList.factory(Item.class);
    for (QueryableList<Item> items :
        List.of(factory.copyOf(items()), factory.index("code").copyOf(items()))) {
      Busy.coldAndThenBusy(
          () -> {
            for (int call = 0; call < 200; call++) {
              Code asked = call % 10 == 0 ? blank : new Code("none");
              assertThat(items.call("findByCode", asked)).isEqualTo(Optional.empty());
              assertThat(items.call("sumOfIdByCode", asked)).isEqualTo(0L);
              assertThat(items.call("countByIdNotAndCode", 1, asked)).isEqualTo(0L);
              assertThat(items.call("existsByIdNotBetweenAndCodeAfter", 0, 99, asked))
                  .isEqualTo(false);
              assertThat(items.indexOf(new Item(1, asked))).isEqualTo(-1);
            }
          });
    }
  }

  @Test
  void aUniqueKeysIndexRefusesNothingThatItsScanAccepts() {
    for (int size : new int[] {3, 50}) {
      QueryableList<Item> items =
          QueryableList.factory(Item.class).unique("code").copyOf(items().subList(0, size));

      items.add(new Item(99, new Code(null)));

      assertThat(items).hasSize(size + 1);
    }
  }
}
