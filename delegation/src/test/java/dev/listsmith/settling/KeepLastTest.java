package dev.listsmith.settling;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.settling.Line.line;
import static dev.listsmith.settling.Line.lines;
import static dev.listsmith.settling.Lists.assertBecomes;
import static dev.listsmith.settling.Lists.assertBreaks;
import static dev.listsmith.settling.Lists.assertHolds;
import static dev.listsmith.settling.Lists.onEveryKind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.KeepLast;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeepLastTest {
  @KeepLast(3)
  interface Recent extends DelegatingCollection<Line, Recent> {
    void setAll(Iterable<Line> lines);
  }

  @Test
  void theFirstElementsLeave() {
    assertBecomes(Recent.class, "a1 b1", l -> l.add(line("c1")), "a1 b1 c1");
    assertBecomes(
        Recent.class, "a1 b1 c1", l -> assertThat(l.add(line("d1"))).isTrue(), "b1 c1 d1");
    assertBecomes(Recent.class, "a1 b1", l -> l.addAll(lines("c1 d1")), "b1 c1 d1");
    assertBecomes(Recent.class, "a1 b1", l -> l.addAll(lines("c1 d1 e1 f1")), "d1 e1 f1");
    assertBecomes(Recent.class, "a1", l -> l.setAll(lines("c1 d1 e1 f1")), "d1 e1 f1");
    assertBecomes(Recent.class, "a1 b1 c1", l -> l.edit(d -> d.add(1, line("x1"))), "x1 b1 c1");
    assertBecomes(Recent.class, "a1 b1 c1", l -> l.edit(d -> d.add(0, line("x1"))), "a1 b1 c1");
    assertBecomes(Recent.class, "a1 b1", l -> assertHolds(l.plus(l), "b1 a1 b1"), "a1 b1");
    assertHolds(DelegatingCollection.copyOf(Recent.class, lines("a1 b1 c1 d1 e1")), "c1 d1 e1");
  }

  @KeepLast(2)
  interface Shorter extends Recent {}

  @KeepLast(5)
  interface Longer extends Recent {}

  @KeepLast(1)
  interface Latest extends Recent {}

  @Test
  void theSmallestLimitInAHierarchyWins() {
    assertBecomes(Shorter.class, "a1 b1", l -> l.add(line("c1")), "b1 c1");
    assertBecomes(Longer.class, "a1 b1 c1", l -> l.add(line("d1")), "b1 c1 d1");
    assertBecomes(Latest.class, "a1", l -> l.add(line("b1")), "b1");
    assertBreaks(Shorter.class, "a1 b1", l -> l.addAll(0, lines("c1 d1")), "at most 2");
    assertBreaks(Longer.class, "a1 b1 c1", l -> l.addFirst(line("d1")), "at most 3");
  }

  @Unique("sku")
  interface Keyed extends Recent {
    Line save(Line line);
  }

  @Test
  void aSaveEvictsOnlyForANewKeyAndAKeyThatLeavesIsFree() {
    assertBecomes(Keyed.class, "a1 b1 c1", l -> l.save(line("b2")), "a1 b2 c1");
    assertBecomes(Keyed.class, "a1 b1 c1", l -> l.save(line("d1")), "b1 c1 d1");
    assertBecomes(Keyed.class, "a1 b1 c1", l -> l.add(line("a2")), "b1 c1 a2");
    assertBreaks(Keyed.class, "a1 b1 c1", l -> l.add(line("b2")), "unique sku");
  }

  @Test
  void anUncheckedListThatIsTooLongCanShrinkAndIsCutByItsNextAddition() {
    List<Line> rows = new ArrayList<>(lines("a1 b1 c1 d1 e1 f1"));
    Recent recent = factory(Recent.class).wrapLazily(() -> rows);

    recent.removeLast();
    recent.set(0, line("x1"));
    assertHolds(rows, "x1 b1 c1 d1 e1");
    recent.add(line("y1"));
    assertHolds(rows, "d1 e1 y1");
  }

  @Test
  void aResultOfSuchAListMayBeTooLongUntilItIsChanged() {
    Recent result =
        factory(Recent.class).wrapLazily(() -> lines("a1 b1 c1 d1")).filter(line -> true);

    result.revalidate();
    result.edit(draft -> draft.add(0, line("x1")));

    assertHolds(result, "b1 c1 d1");
  }

  @Test
  void anEvictionEndsOpenSubLists() {
    onEveryKind(
        Recent.class,
        "a1 b1 c1",
        list -> {
          List<Line> view = list.subList(0, 2);
          list.add(line("d1"));
          assertThatThrownBy(view::size).isInstanceOf(ConcurrentModificationException.class);
        });
  }

  @Test
  void itEvictsWhenAnotherCollectionWrapsIt() {
    Recent inner = DelegatingCollection.copyOf(Recent.class, lines("a1 b1 c1"));
    List<Line> outer = factory(Unlimited.class).wrap(inner);

    outer.add(line("d1"));

    assertHolds(outer, "b1 c1 d1");
  }

  interface Unlimited extends List<Line> {}
}
