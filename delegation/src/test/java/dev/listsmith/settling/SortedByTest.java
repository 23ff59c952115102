package dev.listsmith.settling;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.settling.Line.line;
import static dev.listsmith.settling.Line.lines;
import static dev.listsmith.settling.Lists.assertBecomes;
import static dev.listsmith.settling.Lists.assertBreaks;
import static dev.listsmith.settling.Lists.assertHolds;
import static dev.listsmith.settling.Lists.onEveryKind;
import static dev.listsmith.settling.Lists.refusalOf;
import static dev.listsmith.settling.Lists.violationOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortedByTest {
  @Unique("sku")
  @SortedBy("quantity")
  interface Sorted extends DelegatingCollection<Line, Sorted> {
    Line save(Line line);

    void saveAll(List<Line> lines);

    int updateBySku(String sku, UnaryOperator<Line> change);

    int updateByQuantity(int quantity, UnaryOperator<Line> change);

    void setAll(Iterable<Line> lines);
  }

  @Test
  void aNewcomerGoesAfterItsEquals() {
    String start = "a2 b4 c4 d6";
    assertBecomes(Sorted.class, start, l -> l.add(line("x1")), "x1 a2 b4 c4 d6");
    assertBecomes(Sorted.class, start, l -> l.add(line("x2")), "a2 x2 b4 c4 d6");
    assertBecomes(Sorted.class, start, l -> l.add(line("x4")), "a2 b4 c4 x4 d6");
    assertBecomes(Sorted.class, start, l -> l.save(line("x6")), "a2 b4 c4 d6 x6");
    assertBecomes(
        Sorted.class, start, l -> l.addAll(lines("z7 y4 x4 w1")), "w1 a2 b4 c4 y4 x4 d6 z7");
    assertBecomes(
        Sorted.class, start, l -> assertHolds(l.plus(lines("x2")), "a2 x2 b4 c4 d6"), start);
    assertHolds(DelegatingCollection.copyOf(Sorted.class, lines("d2 c1 b2 a1")), "c1 a1 d2 b2");
  }

  @Test
  void aReplacementKeepsItsPlaceUnlessItsKeysChange() {
    String start = "a2 b4 c4 d4 e6";
    assertBecomes(Sorted.class, start, l -> l.save(line("c4")), start);
    assertBecomes(
        Sorted.class, start, l -> l.updateBySku("b", old -> line("x4")), "a2 x4 c4 d4 e6");
    assertBecomes(Sorted.class, start, l -> l.save(line("a4")), "b4 c4 d4 a4 e6");
    assertBecomes(Sorted.class, start, l -> l.save(line("e2")), "a2 e2 b4 c4 d4");
    assertBecomes(Sorted.class, start, l -> l.save(line("a3")), "a3 b4 c4 d4 e6");
    assertBecomes(Sorted.class, start, l -> l.saveAll(lines("x4 c4 b9")), "a2 c4 d4 x4 e6 b9");
    assertBecomes(
        Sorted.class,
        start,
        l -> l.updateByQuantity(4, old -> old.plus(line("x2"))),
        "a2 e6 b6 c6 d6");
  }

  @Test
  void theDraftOfAnEditIsSortedStably() {
    String start = "a2 b4 c4";
    assertBecomes(Sorted.class, start, l -> l.edit(Collections::reverse), "a2 c4 b4");
    assertBecomes(Sorted.class, start, l -> l.edit(d -> d.add(0, line("x9"))), "a2 b4 c4 x9");
    assertBecomes(Sorted.class, start, l -> l.edit(d -> d.set(0, line("x4"))), "x4 b4 c4");
    assertBecomes(Sorted.class, start, l -> l.setAll(lines("z3 y1 x3")), "y1 z3 x3");
  }

  @SortedBy({"quantity DESC", " sku  asc "})
  interface Descending extends List<Line> {}

  @Test
  void eachKeyHasItsDirectionAndNullIsTheLeastValue() {
    assertHolds(DelegatingCollection.copyOf(Sorted.class, lines("a1 b? c0")), "b? c0 a1");
    assertBecomes(
        Descending.class, "c2 b?", l -> l.addAll(lines("a? d2 a2 e3")), "e3 a2 c2 d2 a? b?");
    assertBreaks(Descending.class, "c2", l -> l.add(0, line("d2")), "sorted by quantity and sku");
  }

  @SortedBy
  interface Words extends List<String> {}

  @Test
  void withNoKeyTheElementsGoByTheirOwnOrder() {
    onEveryKind(
        factory(Words.class),
        () -> List.of("b", "d"),
        words -> {
          words.addAll(List.of("c", "a", "b"));
          assertThat(words).containsExactly("a", "b", "b", "c", "d");
          assertThat(violationOf(words, () -> words.set(0, "z")))
              .hasMessage("Words: the rule \"sorted\" is broken by z. It clashes with b.");
        });
  }

  @SortedBy("quantity asc")
  interface Repeated extends Sorted {}

  @Test
  void aSubtypeMayRepeatTheOrder() {
    Sorted repeated = DelegatingCollection.copyOf(Repeated.class, lines("a2 b1"));

    assertHolds(repeated, "b1 a2");
  }

  @SortedBy("rank")
  interface Rows extends List<Map<String, Object>> {}

  @Test
  void valuesThatCannotBeComparedAreRefused() {
    onEveryKind(
        factory(Rows.class),
        () -> List.of(Map.of("rank", 1)),
        rows ->
            assertThat(refusalOf(rows, () -> rows.add(Map.of("rank", "x")), QueryException.class))
                .hasMessage("sorted by rank: cannot compare \"x\" with Integer 1."));
  }

  @Test
  void aResultThatIsOutOfOrderIsSortedStablyByItsFirstChange() {
    onEveryKind(
        Sorted.class,
        "a1 b2 c2 d3",
        list -> {
          list.add(line("e4"));
          Sorted result = list.orderBy(Sort.desc("sku"));
          assertThat(violationOf(result, result::removeFirst).rule())
              .isEqualTo("sorted by quantity");
          result.add(line("x2"));
          assertHolds(result, "a1 c2 b2 x2 d3 e4");
          assertHolds(list.reversed().plus(lines("x2")), "a1 c2 b2 x2 d3 e4");
          assertHolds(list.reversed().copy().plus(lines("x2")), "a1 c2 b2 x2 d3 e4");
        });
  }

  @Test
  void soIsAnUncheckedListAndEachCopyOfIt() {
    Busy.coldAndThenBusy(
        () -> {
          List<Line> rows = new ArrayList<>(lines("a3 b1 c2 d1"));
          Sorted wrapped = factory(Sorted.class).wrapLazily(() -> rows);
          Sorted copy = wrapped.copy();
          Sorted second = copy.copy();

          assertHolds(wrapped.plus(lines("x1")), "b1 d1 x1 c2 a3");
          copy.add(line("x1"));
          second.addLast(line("y9"));
          second.save(line("b1"));
          wrapped.add(line("x1"));

          assertHolds(copy, "b1 d1 x1 c2 a3");
          assertHolds(second, "b1 d1 c2 a3 y9");
          assertHolds(rows, "b1 d1 x1 c2 a3");
        });
  }

  @Test
  void aRemovalIsNotBlamedForTheOrderInWhichAnOrmLoadedTheRows() {
    Busy.coldAndThenBusy(
        () -> {
          List<Line> rows = new ArrayList<>(lines("a3 b2 c1 d4"));
          Sorted wrapped = factory(Sorted.class).wrapLazily(() -> rows);

          wrapped.remove(1);

          assertHolds(rows, "a3 c1 d4");
          assertThat(violationOf(wrapped, wrapped::revalidate).rule())
              .isEqualTo("sorted by quantity");
        });
  }

  @Test
  void anElementThatIsPutInItsPlaceStaysBeforeItsLaterEquals() {
    Sorted unchecked = factory(Sorted.class).wrapLazily(() -> lines("a3 b1 c2 d3"));

    assertHolds(unchecked.plus(lines("x3")), "b1 c2 a3 d3 x3");
  }

  @Test
  void aRefusedChangeDoesNotMakeSuchACopyCountAsSorted() {
    Sorted copy = factory(Sorted.class).wrapLazily(() -> lines("a1 b9 c2 d3")).copy();

    violationOf(copy, () -> copy.updateBySku("b", old -> line("a2")));
    copy.add(line("x4"));

    assertHolds(copy, "a1 c2 d3 x4 b9");
  }

  @Test
  void anEditSortsEvenIfItsDraftIsLeftAloneButAddingNothingDoesNot() {
    List<Line> rows = new ArrayList<>(lines("a3 b1"));
    Sorted wrapped = factory(Sorted.class).wrapLazily(() -> rows);

    assertThat(wrapped.addAll(List.of())).isFalse();
    assertHolds(rows, "a3 b1");
    wrapped.setAll(List.copyOf(rows));
    assertHolds(rows, "b1 a3");
  }

  @Test
  void aNullInAWrappedListSortsFirst() {
    List<Line> rows = new ArrayList<>(Arrays.asList(line("a1"), null, line("b3")));

    factory(Sorted.class).wrapLazily(() -> rows).add(line("c2"));

    assertHolds(rows, "null a1 c2 b3");
  }

  /** Notes what is put in and taken out, as an ORM would. */
  private static final class Noting extends AbstractList<Line> implements RandomAccess {
    final List<Line> rows;
    final List<Line> written = new ArrayList<>();

    Noting(String lines) {
      rows = new ArrayList<>(lines(lines));
    }

    @Override
    public Line get(int index) {
      return rows.get(index);
    }

    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public Line set(int index, Line line) {
      written.add(line);
      return rows.set(index, line);
    }

    @Override
    public void add(int index, Line line) {
      written.add(line);
      rows.add(index, line);
    }

    @Override
    public Line remove(int index) {
      return rows.remove(index);
    }
  }

  @Test
  @SuppressWarnings({"JdkObsolete", "serial"}) // users have linked lists
  void aLinkedListIsNotWalkedForEachElement() {
    int[] walks = {0};
    List<Line> linked =
        new LinkedList<>() {
          @Override
          public Line get(int index) {
            walks[0]++;
            return super.get(index);
          }
        };
    IntStream.range(0, 500).forEach(i -> linked.add(new Line("s" + i, i)));

    factory(Sorted.class).wrapLazily(() -> linked).add(line("x7"));

    assertThat(linked).element(8).hasToString("x7");
    assertThat(walks[0]).isLessThan(20);
  }

  @Test
  void onlyTheElementsThatAreOutOfPlaceAreMoved() {
    Noting late = new Noting("b2 c3 d4 e5 f6 a1");
    Noting early = new Noting("f6 a1 b2 c3 d4 e5");

    factory(Sorted.class).wrapLazily(() -> late).add(line("g7"));
    factory(Sorted.class).wrapLazily(() -> early).add(line("g7"));

    assertHolds(late, "a1 b2 c3 d4 e5 f6 g7");
    assertHolds(early, "a1 b2 c3 d4 e5 f6 g7");
    assertHolds(late.written, "a1 g7");
    assertHolds(early.written, "f6 g7");
  }
}
