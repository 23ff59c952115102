package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertRefused;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.QueryException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  record Link(int a, Link next) {}

  private static Link chain(int links) {
    return links == 0 ? null : new Link(links, chain(links - 1));
  }

  private final QueryableList<Link> links = QueryableList.copyOf(Link.class, List.of(chain(8)));

  @Test
  void aNameHasAtMost512Characters() {
    String longest = "findTop" + "0".repeat(504) + "1";
    String tooLong = longest + "0";

    assertThat(links.call(longest)).isEqualTo(links);
    assertRefused(
        () -> links.call(tooLong),
        tooLong.substring(0, 100) + "...: a name has at most 512 characters, found 513.");
    assertThat(links.respondsTo(tooLong)).isFalse();
  }

  @Test
  void aPathHasAtMost8Steps() {
    String seven = "Next".repeat(7);

    assertThat(links.call("countBy" + seven + "A", 1)).isEqualTo(1L);
    assertThat(links.where(Map.of("next.".repeat(7) + "a", 1))).hasSize(1);
    assertCallRefused(
        links, "countBy" + seven + "NextA", "a path has at most 8 steps, found more.", 1);
    assertCallRefused(
        links,
        "countBy" + "Next_".repeat(8) + "A",
        "expected a path of at most 8 steps after \"countBy\", found \""
            + "Next_".repeat(8)
            + "A\".",
        1);
    assertRefused(
        () -> links.where(Map.of("next.".repeat(8) + "a", 1)),
        "next.".repeat(8) + "a: a path has at most 8 steps, found 9.");
  }

  @Test
  void conditionsOf64LevelsRun() {
    Condition deep = Condition.eq("a", 8);
    for (int level = 0; level < 64; level++) {
      deep = level % 2 == 0 ? deep.and(Condition.gt("a", 0)) : deep.or(Condition.lt("a", 0));
    }
    Condition deepest = deep;

    assertThat(links.where(deepest)).hasSize(1);
    assertRefused(deepest::negate, "Conditions nest at most 64 levels deep.");
  }

  /** The cache holds 512. For a longer run, pass {@code -Dlistsmith.names=1000000}. */
  @Test
  void distinctNamesAreNotKept() {
    int names = Integer.getInteger("listsmith.names", 20_000);
    List<WeakReference<String>> sample = new ArrayList<>();
    for (int i = 1; i <= names; i++) {
      String name = "findTop" + i;
      assertThat(links.call(name)).isEqualTo(links);
      sample.add(new WeakReference<>(name));
    }

    assertThat(survivors(sample)).isBetween(1L, 512L);
  }

  @Test
  void distinctPathsAndRefusedNamesAreNotKept() {
    QueryableList<Object> rows = QueryableList.copyOf(Object.class, List.of(Map.of("a", 1)));
    List<WeakReference<String>> sample = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      String path = "key" + i;
      assertThat(rows.where(Condition.isNull(path))).hasSize(1);
      assertThat(rows.respondsTo(path)).isFalse();
      sample.add(new WeakReference<>(path));
    }

    assertThat(survivors(sample)).isLessThanOrEqualTo(256);
  }

  private static long survivors(List<WeakReference<String>> sample) {
    System.gc();
    return sample.stream().filter(name -> name.get() != null).count();
  }

  /** Each run of "AAnd" can be cut in a number of ways that doubles as it grows. */
  record Knot(Knot a, Knot aAndA, Knot aAndAAndA, Knot and, Knot aA) {}

  @ParameterizedTest
  @ValueSource(strings = {"AAnd", "A", "A_", "AOr", "AAsc", "AndAnd"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @Tag("slow")
  void noNameTakesExponentialTime(String unit) {
    String run = unit.repeat(490 / unit.length());
    List<QueryableList<?>> lists =
        List.of(
            QueryableList.factory(Knot.class).create(),
            QueryableList.factory(Knot.class).lenient().create(),
            QueryableList.factory(Object.class).create());

    for (QueryableList<?> list : lists) {
      for (String start : List.of("findBy", "findAllOrderBy")) {
        assertThatThrownBy(() -> list.call(start + run + "A;"))
            .isExactlyInstanceOf(QueryException.class);
        assertThatThrownBy(() -> list.call(start + run + "A", new Object[600]))
            .isExactlyInstanceOf(QueryException.class);
      }
    }
  }

  record Note(String text) {}

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @Tag("slow")
  void noLikePatternTakesExponentialTime() {
    QueryableList<Note> notes =
        QueryableList.copyOf(Note.class, List.of(new Note("a".repeat(2000))));

    assertThat(notes.call("existsByTextLike", "%a".repeat(500) + "%b")).isEqualTo(false);
    assertThat(notes.call("existsByTextLike", "%a".repeat(500) + "%_")).isEqualTo(true);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aHugeExponentIsNeverWrittenOut() {
    assertThat(shelf().call("countByPriceLessThan", "1e999999999")).isEqualTo(4L);
    assertThat(shelf().call("countByPriceIn", "1e-999999999", "1e999999999")).isEqualTo(0L);
  }
}
