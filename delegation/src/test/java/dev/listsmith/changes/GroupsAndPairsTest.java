package dev.listsmith.changes;

import static dev.listsmith.changes.Blames.blamed;
import static dev.listsmith.changes.Blames.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Adjacent;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom the rules of two, of neighbours and of groups judge, and whom they blame. */
class GroupsAndPairsTest {
  static final class Player {
    public String team;
    public int number;

    Player(String team, int number) {
      this.team = team;
      this.number = number;
    }

    Player joining(String other) {
      team = other;
      return this;
    }

    @Override
    public String toString() {
      return team + number;
    }
  }

  /** Such as "a1 b2". */
  private static List<Player> players(String names) {
    return new ArrayList<>(
        Stream.of(names.split(" "))
            .map(name -> new Player(name.substring(0, 1), Integer.parseInt(name.substring(1))))
            .toList());
  }

  interface Squad extends DelegatingCollection<Player, Squad> {
    int updateByNumber(int number, UnaryOperator<Player> change);
  }

  /** The players, and then so many who each have a team to themselves. */
  private static List<Squad> everyKind(Class<? extends Squad> type, String names) {
    List<Squad> all = new ArrayList<>();
    CollectionFactory<Player, ? extends Squad> factory = DelegatingCollection.factory(type);
    for (int more : new int[] {0, 100}) {
      for (int kind = 0; kind < 3; kind++) {
        List<Player> players = players(names);
        IntStream.range(0, more).forEach(i -> players.add(new Player("other " + i, 1)));
        all.add(
            kind == 0
                ? factory.wrap(players)
                : kind == 1 ? factory.copyOf(players) : factory.index("team").copyOf(players));
      }
    }
    return all;
  }

  interface Captained extends Squad {
    @Invariant(value = "a team has an odd number", per = "team")
    default boolean hasCaptain() {
      return stream().anyMatch(player -> player.number % 2 == 1);
    }
  }

  @Test
  void theGroupThatAnElementLeavesByMutationInAnUpdateIsJudged() {
    Busy.coldAndThenBusy(
        () -> {
          for (Squad squad : everyKind(Captained.class, "a3 a2 a4 b5")) {
            assertThat(squad.updateByNumber(4, player -> player.joining("b"))).isEqualTo(1);
            assertThat(refusal(() -> squad.updateByNumber(3, player -> player.joining("b"))))
                .hasMessage(
                    "Captained: the rule \"a team has an odd number\" is broken by b3. The group has team a.");
          }
        });
  }

  @Test
  void aGroupThatWasMutatedEarlierBlocksOnlyWhatTouchesIt() {
    for (Squad squad : everyKind(Captained.class, "a3 a2 b5")) {
      squad.get(0).number = 4;

      assertThat(squad.add(new Player("b", 6))).isTrue();
      assertThat(blamed(() -> squad.remove(1))).isEqualTo("a2");
      squad.subList(0, 2).clear();
      squad.revalidate();
    }
  }

  @Test
  void violationsListsEachBrokenGroup() {
    assertThat(DelegatingCollection.factory(Captained.class).violations(players("a2 b1 c2 a4")))
        .extracting(Throwable::getMessage)
        .containsExactly(
            "Captained: the rule \"a team has an odd number\" is broken. The group has team a.",
            "Captained: the rule \"a team has an odd number\" is broken. The group has team c.");
  }

  @Test
  void aResultMayBreakARuleOfGroupsAndIsCheckedInFullAtItsFirstChange() {
    Squad result =
        DelegatingCollection.copyOf(Captained.class, players("a3 a2 b5"))
            .filter(player -> player.number != 3);
    result.revalidate();

    assertThat(refusal(() -> result.add(new Player("b", 6)))).hasMessageEndingWith("team a.");
    assertThat(result.add(new Player("a", 7))).isTrue();
  }

  static final class Fragile {
    boolean broken;

    public String getTeam() {
      if (broken) {
        throw new ArithmeticException("unreadable");
      }
      return "a";
    }
  }

  interface Fragiles extends DelegatingCollection<Fragile, Fragiles> {
    @Invariant(per = "team")
    default boolean isSmall() {
      return size() <= 50;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 50})
  void anElementWhoseGroupCannotBeReadCanLeaveButNoGroupIsJudgedWithoutIt(int size) {
    Fragiles all =
        DelegatingCollection.copyOf(
            Fragiles.class, Stream.generate(Fragile::new).limit(size).toList());
    all.get(1).broken = true;

    assertThatThrownBy(() -> all.remove(0)).hasMessage("unreadable");
    all.remove(1);
    all.get(1).broken = true;
    all.subList(0, 2).clear();

    assertThat(all).hasSize(size - 3);
  }

  interface Consecutive extends Squad {
    @Adjacent(per = "team")
    static boolean follows(Player player, Player next) {
      return next.number == player.number + 1;
    }
  }

  @Test
  void theGapThatAnElementLeavesByMutationInAnUpdateIsJudged() {
    for (Squad squad : everyKind(Consecutive.class, "a2 a3 b8 a4")) {
      assertThat(blamed(() -> squad.updateByNumber(3, player -> player.joining("c"))))
          .isEqualTo("a4 against a2");
    }
  }

  @Test
  void ofTwoNeighboursTheOneThatEntersIsBlamedOrElseTheLater() {
    Busy.coldAndThenBusy(
        () -> {
          for (Squad squad : everyKind(Consecutive.class, "a2 b8 a3 a4")) {
            assertThat(refusal(() -> squad.add(0, new Player("a", 0))))
                .hasMessage(
                    "Consecutive: the rule \"follows\" is broken by a0. It clashes with a2.");
            assertThat(blamed(() -> squad.addAll(players("a5 c1 a7"))))
                .isEqualTo("a7 at 2 against a5");
            assertThat(blamed(() -> squad.addAll(0, players("c1 b6"))))
                .isEqualTo("b6 at 1 against b8");
            assertThat(blamed(() -> squad.remove(2))).isEqualTo("a4 against a2");
            assertThat(blamed(() -> squad.sort(Comparator.comparing(player -> -player.number))))
                .isEqualTo("a3 against a4");
          }
        });
  }

  interface Rivals extends Squad {
    @Invariant(value = "no number is twice another", per = "team")
    static boolean getAlong(Player a, Player b) {
      return a.number != 2 * b.number;
    }
  }

  @Test
  void aRuleOfTwoHoldsInBothOrdersButNotWithItselfOrOneThatLeaves() {
    Busy.coldAndThenBusy(
        () -> {
          for (Squad squad : everyKind(Rivals.class, "a4 b2 a0")) {
            assertThat(refusal(() -> squad.add(new Player("a", 2))))
                .hasMessage(
                    "Rivals: the rule \"no number is twice another\" is broken by a2. It clashes with a4.");
            assertThat(blamed(() -> squad.add(0, new Player("a", 8)))).isEqualTo("a8 against a4");
            assertThat(blamed(() -> squad.addAll(0, players("a3 b5 a6"))))
                .isEqualTo("a6 at 2 against a3");
            assertThat(refusal(() -> squad.add(squad.get(2))))
                .hasMessageEndingWith("by a0. It is there already.");
            squad.set(0, new Player("a", 2));
            squad.addAll(List.of(new Player(null, 1), new Player(null, 2)));
          }
        });
  }

  interface Both extends Rivals, Consecutive {}

  @Test
  void violationsListsNeighboursOnlyOnceNoElementIsRefused() {
    CollectionFactory<Player, Both> both = DelegatingCollection.factory(Both.class);

    assertThat(blamed(both.violations(players("a3 a6 a12 b1 b2"))))
        .containsExactly("a6 at 1 against a3", "b2 at 4 against b1");
    assertThat(blamed(both.violations(players("a3 b5 a5 b7 a7"))))
        .containsExactly("a5 at 2 against a3", "b7 at 3 against b5", "a7 at 4 against a5");
  }

  interface Throwing extends Squad {
    @Invariant
    static void differ(Player a, Player b) {
      if (a.number == b.number) {
        throw new ArithmeticException("same");
      }
    }

    @Adjacent
    static void rise(Player player, Player next) {
      if (next.number < player.number) {
        throw new ArithmeticException("falls");
      }
    }

    @Invariant
    static void staysSmall(Change<Player> change) {
      if (change.added().size() > 1) {
        throw new ArithmeticException("many");
      }
    }
  }

  @Test
  void anyRuleMayBeVoidAndThrow() {
    CollectionFactory<Player, Throwing> factory = DelegatingCollection.factory(Throwing.class);
    Squad squad = factory.copyOf(players("a2 a3"));

    assertThatThrownBy(() -> squad.addAll(players("a3"))).hasMessage("same");
    assertThatThrownBy(() -> squad.addAll(players("a1"))).hasMessage("falls");
    assertThatThrownBy(() -> squad.addAll(players("a4 a5"))).hasMessage("many");
    assertThat(squad).hasSize(2);
    assertThat(factory.violations(players("a2 b2")))
        .extracting(fault -> fault.position().getAsInt() + " " + fault.getCause().getMessage())
        .containsExactly("1 same");
    assertThat(blamed(factory.violations(players("a3 a2 a1"))))
        .containsExactly("a2 at 1 against a3", "a1 at 2 against a2");
  }

  record Price(BigDecimal amount, String unit, boolean current) {}

  @Unique(value = "unit", when = "current")
  interface Prices extends DelegatingCollection<Price, Prices> {
    @Invariant(
        value = "alone",
        per = {"amount", "current"})
    default boolean isAlone() {
      return size() == 1;
    }

    void save(Price price);

    List<Price> findByUnit(String unit);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void groupsAreComparedAsKeysAreAndAnIgnoredElementHoldsNoKey(int size) {
    Prices prices = DelegatingCollection.create(Prices.class);
    IntStream.range(0, size)
        .forEach(i -> prices.add(new Price(BigDecimal.valueOf(i), "u" + i, true)));
    Price old = new Price(BigDecimal.ZERO, "u0", false);
    Price raised = new Price(new BigDecimal("0.5"), "u0", true);

    prices.save(old);
    prices.save(raised);

    assertThat(prices.findByUnit("u0")).containsExactly(raised, old);
    assertThat(refusal(() -> prices.add(new Price(new BigDecimal("0.50"), "kg", true))))
        .hasMessageEndingWith("The group has amount 0.5 and current true.");
  }
}
