package dev.listsmith.settling;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.settling.Line.line;
import static dev.listsmith.settling.Line.lines;
import static dev.listsmith.settling.Lists.assertBecomes;
import static dev.listsmith.settling.Lists.assertBreaks;
import static dev.listsmith.settling.Lists.assertHolds;
import static dev.listsmith.settling.Lists.onEveryKind;
import static dev.listsmith.settling.Lists.refusalOf;
import static dev.listsmith.settling.Lists.textOf;
import static dev.listsmith.settling.Lists.violationOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Adjacent;
import dev.listsmith.Allows;
import dev.listsmith.Cached;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.OnViolation;
import dev.listsmith.Operation;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import dev.listsmith.query.QueryException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The three policies with each other, and with rules, {@code @Allows} and listeners. */
class CombinedTest {
  @Unique("sku")
  @SortedBy("quantity")
  @KeepLast(3)
  interface Best extends DelegatingCollection<Line, Best> {
    @OnClash
    static Line merge(Line held, Line entering) {
      return entering.quantity() == 0 ? held : held.plus(entering);
    }

    @Invariant("at most twenty")
    static boolean isSmall(Line line) {
      return line.quantity() <= 20;
    }

    @Invariant("the total is lucky")
    default boolean isLucky() {
      return sumOfQuantity() != 13;
    }

    @Cached
    int sumOfQuantity();

    Line save(Line line);
  }

  @Test
  void clashesComeFirstThenOrderThenEviction() {
    assertBecomes(Best.class, "a2 b3 c4", l -> l.add(line("a2")), "b3 c4 a4");
    assertBecomes(Best.class, "a2 b3 c4", l -> l.addAll(lines("d3 a5")), "d3 c4 a7");
    assertBecomes(Best.class, "a2 b3 c4", l -> l.addAll(lines("d1 d1 d1")), "b3 d3 c4");
    assertHolds(DelegatingCollection.copyOf(Best.class, lines("a1 b2 c3 d4 a7")), "c3 d4 a8");
  }

  @Test
  void itMayBeTheNewcomerThatDoesNotStayButItMustPassTheElementRules() {
    assertBecomes(Best.class, "a2 b3 c4", l -> assertThat(l.add(line("d1"))).isFalse(), "a2 b3 c4");
    assertBecomes(Best.class, "a2 b3 c4", l -> assertThat(l.add(line("d2"))).isTrue(), "d2 b3 c4");
    assertBecomes(
        Best.class, "a2 b3 c4", l -> assertThat(l.save(line("d1"))).hasToString("d1"), "a2 b3 c4");
    onEveryKind(
        factory(Best.class).require(line -> line.quantity() > 1, "two or more"),
        () -> lines("a2 b3 c4"),
        best -> violationOf(best, () -> best.add(line("d1"))));
  }

  @Test
  void addLastEvictsButNeitherMergesNorSorts() {
    assertBecomes(Best.class, "a2 b3 c4", l -> l.addLast(line("a5")), "b3 c4 a5");
    assertBreaks(Best.class, "a2 b3 c4", l -> l.addLast(line("b5")), "unique sku");
    assertBreaks(Best.class, "a2 b3 c4", l -> l.addLast(line("d3")), "sorted by quantity");
  }

  @Test
  void theRulesJudgeTheOutcomeAndARefusalLeavesNothingMergedMovedOrEvicted() {
    assertBecomes(Best.class, "a2 b3 c4", l -> l.add(line("d4")), "b3 c4 d4");
    onEveryKind(
        Best.class,
        "a2 b3 c4",
        best -> {
          assertThat(violationOf(best, () -> best.addAll(lines("d4 a3"))).rule())
              .isEqualTo("the total is lucky");
          assertThat(best.sumOfQuantity()).isEqualTo(9);
          best.add(line("a1"));
          assertThat(best.sumOfQuantity()).isEqualTo(10);
        });
  }

  @SortedBy("quantity")
  @KeepLast(3)
  interface Spaced extends List<Line> {
    @Adjacent("no gap")
    static boolean isClose(Line line, Line next) {
      return next.quantity() - line.quantity() <= 2;
    }

    @Invariant("no twins")
    static boolean differ(Line one, Line other) {
      return !one.sku().equals(other.sku());
    }
  }

  @Test
  void rulesBetweenElementsSeeTheSettledPlacesAndBlameThePlaceInTheInput() {
    assertBecomes(Spaced.class, "a2 b4", l -> l.addAll(lines("a8 c6")), "b4 c6 a8");
    onEveryKind(
        Spaced.class,
        "a2",
        list -> {
          InvariantViolationException broken =
              violationOf(list, () -> list.addAll(lines("x0 c9 b3")));
          assertThat(broken)
              .hasMessage("Spaced: the rule \"no gap\" is broken by c9. It clashes with b3.");
          assertThat(broken.position()).hasValue(1);
        });
  }

  @Allows(Operation.APPEND)
  interface AppendOnly extends Best {}

  @Allows({Operation.APPEND, Operation.REPLACE})
  interface Replacing extends Best {}

  @Test
  void allowsOverlooksOrderAndEvictionButNotAReplacedHolder() {
    assertBecomes(AppendOnly.class, "a2 b3 c4", l -> l.add(line("d3")), "b3 d3 c4");
    assertBecomes(AppendOnly.class, "a2 b3 c4", l -> l.addLast(line("d5")), "b3 c4 d5");
    assertBecomes(AppendOnly.class, "a2", l -> l.addAll(lines("a0 b1 b2")), "a2 b3");
    assertBecomes(AppendOnly.class, "a2", l -> assertHolds(l.plus(lines("a1")), "a3"), "a2");
    assertBecomes(Replacing.class, "a2 b3", l -> l.add(line("a2")), "b3 a4");
    onEveryKind(
        AppendOnly.class,
        "a2",
        log -> {
          assertThat(refusalOf(log, () -> log.add(line("a1")), UnsupportedOperationException.class))
              .hasMessage("AppendOnly does not allow REPLACE: its @Allows has [APPEND].");
          refusalOf(
              log, () -> log.edit(d -> d.add(line("a1"))), UnsupportedOperationException.class);
        });
  }

  @Test
  void rulesOfAChangeAndListenersSeeTheNetOfWhatWasSettled() {
    List<String> judged = new ArrayList<>();
    List<String> heard = new ArrayList<>();
    onEveryKind(
        factory(Best.class)
            .requireOfChange(change -> judged.add(netOf(change)), "noted")
            .afterChange(change -> heard.add(netOf(change))),
        () -> lines("a2 b3 c4"),
        best -> {
          judged.clear();
          heard.clear();
          best.add(line("d1"));
          best.add(line("a0"));
          best.edit(Collections::reverse);
          best.add(line("a3"));
          best.addAll(lines("e9 x1 f6"));
          assertThat(heard).containsExactly("+a5 -a2", "+f6 e9 -b3 c4").isEqualTo(judged);
        });
  }

  @Test
  void anElementThatOnlyMovesIsNeitherAddedNorRemovedNorJudgedAgain() {
    List<String> heard = new ArrayList<>();
    List<Line> rows = new ArrayList<>(lines("c30 a2"));
    Best best =
        factory(Best.class).afterChange(change -> heard.add(netOf(change))).wrapLazily(() -> rows);

    assertThat(best.add(line("a0"))).isTrue();
    Collections.reverse(rows);
    best.add(line("b3"));

    assertHolds(rows, "a2 b3 c30");
    assertThat(heard).containsExactly("+ -", "+b3 -");
  }

  @Test
  void aWatchersStepsGiveTheSettledListAndShowTheMoves() {
    List<Line> rows = new ArrayList<>(lines("b3 c4 a2"));
    List<Line> mirror = new ArrayList<>(rows);
    List<Line> stepped = new ArrayList<>();
    Best best = factory(Best.class).wrapLazily(() -> rows);
    Consumer<Change.Step<Line>> follow =
        step -> {
          mirror.subList(step.at(), step.at() + step.removed().size()).clear();
          mirror.addAll(step.at(), step.added());
          stepped.addAll(step.added());
        };

    Change.Watch watch = DelegatingCollection.watch(best, change -> change.steps().forEach(follow));
    best.add(line("x1"));
    best.addAll(lines("y1 b2 d5"));
    watch.close();

    assertHolds(rows, "c4 b5 d5");
    assertThat(mirror).isEqualTo(rows);
    assertHolds(stepped, "a2 b5 d5");
  }

  @Test
  void aHolderThatStaysIsNoStepWhateverEntersBesideIt() {
    assertThat(stepsOf("b3", best -> best.addAll(lines("b0 a1 c4"))))
        .containsExactly("0 +a1 -", "2 +c4 -");
  }

  @Test
  void aReplacementThatStaysBetweenTheSameTwoIsOneStep() {
    assertThat(stepsOf("a1 b3 c20", best -> best.add(line("b2")))).containsExactly("1 +b5 -b3");
    assertThat(stepsOf("a1 b3 c20", best -> best.save(line("a2")))).containsExactly("0 +a2 -a1");
    assertThat(stepsOf("a1 b3 c20", best -> best.save(line("c2"))))
        .containsExactly("1 +c2 -", "3 + -c20");
    assertThat(stepsOf("b3", best -> best.addAll(lines("b1 a1 c5"))))
        .containsExactly("0 +a1 -", "1 +b4 -b3", "2 +c5 -");
  }

  private static List<String> stepsOf(String before, Consumer<Best> change) {
    List<Change.Step<Line>> steps = new ArrayList<>();
    change.accept(
        factory(Best.class).afterChange(made -> steps.addAll(made.steps())).copyOf(lines(before)));
    return steps.stream()
        .map(step -> step.at() + " +" + textOf(step.added()) + " -" + textOf(step.removed()))
        .toList();
  }

  private static String netOf(Change<Line> change) {
    return "+" + textOf(change.added()) + " -" + textOf(change.removed());
  }

  interface Owning extends Best {
    @OnViolation
    static RuntimeException refuse(InvariantViolationException broken) {
      return new IllegalStateException(broken.rule());
    }
  }

  @Test
  void theTypesOwnExceptionIsThrownForARefusedMerge() {
    onEveryKind(
        Owning.class,
        "a20",
        list ->
            assertThat(refusalOf(list, () -> list.add(line("a1")), IllegalStateException.class))
                .hasMessage("at most twenty"));
    assertThat(faultsOf(Owning.class, "a20 a1")).containsExactly("1: at most twenty");
  }

  @Test
  void violationsAreThoseOfTheSettledLoad() {
    assertThat(faultsOf(Best.class, "d4 a1 b2 c3 a7")).isEmpty();
    assertThat(faultsOf(Best.class, "a6 a7")).containsExactly("-1: the total is lucky");
    assertThat(faultsOf(Best.class, "a15 b21 a15 a1 b1"))
        .containsExactly("1: at most twenty", "2: at most twenty");
    assertThat(faultsOf(Spaced.class, "a3 a1 b2 c4")).isEmpty();
    assertThat(faultsOf(Spaced.class, "b2 a3 a1")).containsExactly("2: no twins");
    assertThat(faultsOf(OnClashTest.Careless.class, "a1 a0 a1"))
        .containsExactly("1: merge", "2: merge");
  }

  @SortedBy("rank")
  @KeepLast(1)
  interface Rows extends List<Map<String, Object>> {}

  @Test
  void aLoadThatCannotBeSortedHasOneViolationThatSaysWhy() {
    List<Map<String, Object>> rows =
        List.of(Map.of("rank", 2), Map.of("rank", 1), Map.of("rank", "x"));

    assertThatThrownBy(() -> DelegatingCollection.copyOf(Rows.class, rows))
        .isInstanceOf(QueryException.class);
    assertThat(factory(Rows.class).violations(rows))
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.rule()).isEqualTo("sorted by rank");
              assertThat(fault).hasCauseInstanceOf(QueryException.class);
            });
  }

  private static List<String> faultsOf(Class<? extends Iterable<Line>> type, String input) {
    return factory(type).violations(lines(input)).stream()
        .map(fault -> fault.position().orElse(-1) + ": " + fault.rule())
        .toList();
  }
}
