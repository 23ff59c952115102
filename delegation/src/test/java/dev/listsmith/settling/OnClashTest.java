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
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.OnClash;
import dev.listsmith.Unique;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OnClashTest {
  @Unique("sku")
  interface Keyed<S extends Keyed<S>> extends DelegatingCollection<Line, S> {
    Line save(Line line);

    void saveAll(List<Line> lines);

    int updateBySku(String sku, UnaryOperator<Line> change);

    void setAll(Iterable<Line> lines);
  }

  interface Summing<S extends Summing<S>> extends Keyed<S> {
    @OnClash
    static Line merge(Line held, Line entering) {
      return held.plus(entering);
    }

    @Invariant("one to nine")
    static boolean isDigit(Line line) {
      return line.quantity() > 0 && line.quantity() < 10;
    }
  }

  interface Cart extends Summing<Cart> {}

  interface Ignoring extends Summing<Ignoring> {
    @OnClash
    static Line ignore(Line held, Line entering) {
      return held;
    }
  }

  interface Replacing extends Keyed<Replacing> {
    @OnClash
    default Line replace(Line held, Line entering) {
      return entering;
    }
  }

  @Test
  void whatTheMethodReturnsStandsInTheHoldersPlace() {
    assertBecomes(Cart.class, "a1 b2", l -> assertThat(l.add(line("a3"))).isTrue(), "a4 b2");
    assertBecomes(Replacing.class, "a1 b2", l -> assertThat(l.add(line("a3"))).isTrue(), "a3 b2");
    assertBecomes(Cart.class, "a1 b2", l -> l.add(line("c3")), "a1 b2 c3");
  }

  @Test
  void aSubtypesMethodWinsAndAnIgnoredNewcomerIsNoChange() {
    assertBecomes(
        Ignoring.class,
        "a1 b2",
        list -> {
          List<Line> view = list.subList(0, 1);
          assertThat(list.add(line("a3"))).isFalse();
          assertThat(list.addAll(lines("b3 a3"))).isFalse();
          assertHolds(view, "a1");
          assertThat(list.addAll(lines("b3 c3 c4"))).isTrue();
        },
        "a1 b2 c3");
  }

  @Test
  void aSubListSurvivesAMergeButNotAnEdit() {
    onEveryKind(
        Cart.class,
        "a1 b2",
        cart -> {
          List<Line> view = cart.subList(0, 1);
          cart.add(line("a1"));
          assertHolds(view, "a2");
          cart.edit(draft -> draft.add(line("a1")));
          assertThatThrownBy(view::size).isInstanceOf(ConcurrentModificationException.class);
        });
  }

  @Test
  void newcomersAreMergedInTurnIntoTheElementThatStaysOrElseTheEarliest() {
    assertBecomes(Cart.class, "a1 b2", l -> l.addAll(lines("c1 b1 d1 c2 b3")), "a1 b6 c3 d1");
    assertBecomes(Replacing.class, "a1", l -> l.addAll(lines("b1 a2 b2 a3")), "a3 b2");
    assertBecomes(Ignoring.class, "a1 b2", l -> l.edit(d -> d.add(0, line("b5"))), "a1 b2");
    assertBecomes(Cart.class, "a1 b2", l -> l.setAll(lines("b1 a2 b3")), "b4 a2");
    assertBecomes(Cart.class, "a1 b2", l -> l.add(l.get(1)), "a1 b4");
  }

  @Test
  void anElementThatAnEditMovesStillHoldsItsKey() {
    Consumer<List<Line>> edit =
        draft -> {
          Collections.rotate(draft, -1);
          draft.add(0, line("a5"));
        };
    assertBecomes(Ignoring.class, "a1 b2 c3", l -> l.edit(edit), "b2 c3 a1");
    assertBecomes(Cart.class, "a1 b2 c3", l -> l.edit(edit), "b2 c3 a6");
  }

  @Test
  void aLoadAndPlusAreMerged() {
    assertHolds(DelegatingCollection.copyOf(Cart.class, lines("a1 b2 a3")), "a4 b2");
    assertHolds(lines("a1 b2 a3").stream().collect(factory(Cart.class).collector()), "a4 b2");
    assertBecomes(Cart.class, "a1", l -> assertHolds(l.plus(lines("b1 a2")), "a3 b1"), "a1");
  }

  @Test
  void savesAndUpdatesNeverMerge() {
    assertBecomes(Cart.class, "a1 b2", l -> l.save(line("a3")), "a3 b2");
    assertBecomes(Ignoring.class, "a1 b2", l -> l.saveAll(lines("a3 c1 c2")), "a3 b2 c2");
    assertBreaks(Cart.class, "a1 b2", l -> l.updateBySku("a", old -> line("b1")), "unique sku");
  }

  @Test
  void theNewcomerAndTheMergeBothPassTheElementRules() {
    assertBreaks(Ignoring.class, "a5", l -> l.add(line("a0")), "one to nine");
    onEveryKind(
        Cart.class,
        "a5 b1",
        cart -> {
          InvariantViolationException broken =
              violationOf(cart, () -> cart.addAll(lines("b1 c1 a5")));
          assertThat(broken).hasMessage("Cart: the rule \"one to nine\" is broken by a10.");
          assertThat(broken.position()).hasValue(2);
        });
    onEveryKind(
        factory(Cart.class).require(line -> line.quantity() != 7, "not seven"),
        () -> lines("a5"),
        cart ->
            assertThat(violationOf(cart, () -> cart.add(line("a2"))).rule())
                .isEqualTo("not seven"));
  }

  @Test
  void hooksRunOnTheNewcomerBeforeItsKeyIsReadAndNotOnTheMerge() {
    Cart cart = factory(Cart.class).beforeAdd(line -> new Line("a", line.quantity() + 1)).create();

    cart.add(line("x1"));
    cart.add(line("y2"));

    assertHolds(cart, "a5");
  }

  @Test
  void aRuleDoesNotRunAgainOnANewcomerThatReplacesNorOnAHolderThatStays() {
    List<Line> judged = new ArrayList<>();

    factory(Replacing.class).require(judged::add, "noted").copyOf(lines("a1 a2"));
    factory(Ignoring.class).require(judged::add, "noted").copyOf(lines("b1 b2"));
    factory(Cart.class).require(judged::add, "noted").copyOf(lines("c1 c2"));

    assertHolds(judged, "a1 a2 b1 b2 c1 c2 c3");
  }

  @Unique
  interface Numbers extends List<Integer> {
    @OnClash
    static int ignore(int held, int entering) {
      return held;
    }
  }

  @Test
  void aHolderThatIsReturnedAsAPrimitiveIsStillTheHolder() {
    onEveryKind(
        factory(Numbers.class),
        () -> List.of(1000, 2000),
        numbers -> {
          assertThat(numbers.add(2000)).isFalse();
          assertThat(numbers).containsExactly(1000, 2000);
        });
  }

  interface Summed extends Numbers {
    @OnClash
    static int sum(int held, int entering) {
      return held + entering;
    }
  }

  @Test
  void anotherPrimitiveIsAnotherKey() {
    assertThatThrownBy(() -> DelegatingCollection.copyOf(Summed.class, List.of(7, 7)))
        .hasMessageStartingWith("Summed.sum returned 14, which has another key.");
  }

  interface Careless extends Keyed<Careless> {
    @OnClash
    static Line merge(Line held, Line entering) {
      return entering.quantity() == 0 ? null : new Line("z", 6 / (entering.quantity() - 1));
    }
  }

  @Test
  void nullOrAnotherKeyIsAnIllegalStateAndAnExceptionPassesThrough() {
    String advice = ". Return the holder, the newcomer, or a merge that keeps their key.";
    onEveryKind(
        Careless.class,
        "a1",
        list -> {
          assertThat(refusalOf(list, () -> list.add(line("a0")), IllegalStateException.class))
              .hasMessage("Careless.merge returned null" + advice);
          assertThat(refusalOf(list, () -> list.add(line("a2")), IllegalStateException.class))
              .hasMessage("Careless.merge returned z6, which has another key" + advice);
          refusalOf(list, () -> list.addAll(lines("b1 a1")), ArithmeticException.class);
        });
  }

  interface Meddling extends Keyed<Meddling> {
    @OnClash
    default Line merge(Line held, Line entering) {
      remove(held);
      return entering;
    }
  }

  @Test
  void theMethodMayNotChangeTheList() {
    onEveryKind(
        Meddling.class,
        "a1",
        list -> refusalOf(list, () -> list.add(line("a2")), IllegalStateException.class));
  }

  @Unique("quantity")
  interface TwoKeys extends Keyed<TwoKeys> {
    @OnClash("sku")
    static Line merge(Line held, Line entering) {
      return held.plus(entering);
    }

    @Override
    default Line save(Line line) {
      throw new UnsupportedOperationException();
    }

    @Override
    default void saveAll(List<Line> lines) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void theOtherKeysJudgeTheOutcome() {
    assertBecomes(TwoKeys.class, "a1 b2", l -> l.add(line("a2")), "a3 b2");
    assertBreaks(TwoKeys.class, "a1 b2", l -> l.add(line("a1")), "unique quantity");
    assertBreaks(TwoKeys.class, "a1 b2", l -> l.add(line("c2")), "unique quantity");
  }

  record Price(String fund, BigDecimal day, boolean firm, int cents) {}

  @Unique(
      value = {"fund", "day"},
      ignoreCase = true,
      when = "firm")
  interface Prices extends List<Price> {
    @OnClash({"day", "fund"})
    static Price later(Price held, Price entering) {
      return entering;
    }
  }

  @Test
  void aClashIsWhatTheKeyCallsOne() {
    Price held = new Price("ab", new BigDecimal("1"), true, 1);
    Price same = new Price("AB", new BigDecimal("1.0"), true, 2);
    Price rough = new Price("ab", new BigDecimal("1"), false, 3);
    Price undated = new Price("ab", null, true, 4);
    onEveryKind(
        factory(Prices.class),
        () -> List.of(rough, undated, held),
        prices -> {
          prices.addAll(List.of(rough, undated, same));
          assertThat(prices).containsExactly(rough, undated, same, rough, undated);
        });
  }

  @Test
  void aLargeListFindsTheHolderAndItsFindersFollow() {
    onEveryKind(
        factory(Cart.class),
        () -> IntStream.range(0, 300).mapToObj(i -> new Line("s" + i, 1)).toList(),
        cart -> {
          for (int i = 0; i < 300; i += 15) {
            cart.add(new Line("s" + i, 2));
            assertThat(cart.get(i)).isEqualTo(new Line("s" + i, 3));
            assertThat(cart.call("findBySku", "s" + i)).isEqualTo(Optional.of(cart.get(i)));
          }
          assertThat(cart).hasSize(300);
        });
  }

  @Test
  void aKeyThatAnUncheckedListHoldsTwiceIsRefusedOnlyWhenItIsTouched() {
    List<Line> rows = new ArrayList<>(lines("a1 a2 b1"));
    Cart cart = factory(Cart.class).wrapLazily(() -> rows);

    cart.add(line("b1"));

    assertHolds(rows, "a1 a2 b2");
    assertThat(violationOf(cart, () -> cart.add(line("a1"))).rule()).isEqualTo("unique sku");
  }
}
