package dev.listsmith.changes;

import static dev.listsmith.changes.Blames.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Adjacent;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import dev.listsmith.Unique;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each rule between elements says and costs. {@code RulesModelTest} holds them to a judge. */
class RulesBetweenElementsTest {
  record Stay(String room, Integer start, Integer end, boolean active) {
    static Stay of(String room, Integer start, Integer end) {
      return new Stay(room, start, end, true);
    }
  }

  private static final Stay EARLY = Stay.of("a", 1, 3);
  private static final Stay LATE = Stay.of("a", 3, 5);
  private static final Stay ACROSS = Stay.of("a", 2, 4);

  @NoOverlap(from = "start", to = "end", per = "room", when = "active")
  interface Stays extends DelegatingCollection<Stay, Stays> {}

  @Test
  void aRangeNamesWhatItOverlaps() {
    Stays stays = DelegatingCollection.copyOf(Stays.class, List.of(EARLY));

    InvariantViolationException broken = refusal(() -> stays.addAll(List.of(LATE, ACROSS)));

    assertThat(broken.rule()).isEqualTo("no overlap of start to end per room");
    assertThat(broken.element()).isSameAs(ACROSS);
    assertThat(broken.position()).hasValue(1);
    assertThat(refusal(() -> stays.add(ACROSS)))
        .hasMessage(
            "Stays: the rule \"no overlap of start to end per room\" is broken by %s. It clashes with %s.",
            ACROSS, EARLY)
        .extracting(InvariantViolationException::other)
        .isSameAs(EARLY);
  }

  @Test
  void aBackwardsRangeIsRefusedInNoGroupTooUnlessItIsIgnored() {
    Stays stays = DelegatingCollection.create(Stays.class);

    assertThat(refusal(() -> stays.add(Stay.of(null, 5, 4))))
        .hasMessageEndingWith("It ends before it starts.");
    assertThat(stays.add(new Stay("a", 5, 4, false))).isTrue();
  }

  record Call(OffsetDateTime from, OffsetDateTime to) {}

  @NoOverlap(from = "from", to = "to", inclusive = true, rule = "one call at a time")
  interface Calls extends DelegatingCollection<Call, Calls> {}

  @ParameterizedTest
  @ValueSource(ints = {1, 200})
  void oneMomentInTwoOffsetsIsOnePoint(int size) {
    OffsetDateTime noon = OffsetDateTime.parse("2026-01-01T12:00Z");
    Calls calls = DelegatingCollection.create(Calls.class);
    IntStream.range(0, size)
        .forEach(
            day -> calls.add(new Call(noon.minusDays(day).minusHours(1), noon.minusDays(day))));
    OffsetDateTime sameMoment = noon.withOffsetSameInstant(ZoneOffset.ofHours(2));

    assertThat(refusal(() -> calls.add(new Call(sameMoment, null))).rule())
        .isEqualTo("one call at a time");
  }

  static final class Movable {
    public int start;
    public int end;

    Movable(int start, int end) {
      this.start = start;
      this.end = end;
    }
  }

  @NoOverlap(from = "start", to = "end")
  interface Movables extends DelegatingCollection<Movable, Movables> {}

  @Test
  void aMutatedRangeIsSeenAndBlocksNothingUnrelated() {
    Movables all = DelegatingCollection.create(Movables.class);
    IntStream.range(0, 200).forEach(i -> all.add(new Movable(10 * i, 10 * i + 1)));

    all.get(0).end = 55;

    assertThat(refusal(() -> all.add(new Movable(52, 53))).other()).isSameAs(all.get(0));
    assertThat(
            refusal(() -> all.addAll(List.of(new Movable(62, 63), new Movable(52, 53)))).position())
        .hasValue(1);
    assertThat(all.add(new Movable(62, 63))).isTrue();
    assertThat(refusal(all::revalidate).element()).isSameAs(all.get(1));
  }

  @Unique(ignoreCase = true)
  interface Tags extends DelegatingCollection<String, Tags> {}

  @Unique(rule = "each amount once")
  interface Amounts extends DelegatingCollection<BigDecimal, Amounts> {}

  @Test
  void anElementIsItsOwnKeyAsAPropertysValueWouldBe() {
    assertThat(refusal(() -> DelegatingCollection.copyOf(Tags.class, List.of("a", "A"))).other())
        .isEqualTo("a");
    assertThat(
            refusal(
                    () ->
                        DelegatingCollection.copyOf(
                            Amounts.class, List.of(BigDecimal.ONE, new BigDecimal("1.00"))))
                .rule())
        .isEqualTo("each amount once");
  }

  private static final AtomicInteger TESTS = new AtomicInteger();

  interface Chain extends DelegatingCollection<Stay, Chain> {
    @Adjacent(value = "stays connect", per = "room")
    static boolean connects(Stay stay, Stay next) {
      TESTS.incrementAndGet();
      return stay.end().equals(next.start());
    }
  }

  @Test
  void aRemovalMakesNewNeighboursAndTheLaterIsBlamed() {
    Stay last = Stay.of("a", 5, 6);
    Chain chain =
        DelegatingCollection.copyOf(Chain.class, List.of(EARLY, Stay.of("b", 0, 9), LATE, last));

    InvariantViolationException broken = refusal(() -> chain.remove(LATE));

    assertThat(List.of(broken.element(), broken.other())).containsExactly(last, EARLY);
    assertThat(refusal(() -> chain.add(0, ACROSS)).element()).isSameAs(ACROSS);
  }

  @Test
  void anAddAndItsRemovalTestOnePair() {
    Chain chain =
        DelegatingCollection.copyOf(
            Chain.class, IntStream.range(0, 5_000).mapToObj(i -> Stay.of("a", i, i + 1)).toList());
    TESTS.set(0);

    chain.add(Stay.of("a", 5_000, 5_001));
    chain.removeLast();

    assertThat(TESTS).hasValue(1);
  }

  interface Limited extends DelegatingCollection<Stay, Limited> {
    @Invariant(value = "at most two a room", per = "room")
    default boolean isFair() {
      TESTS.incrementAndGet();
      assertThatThrownBy(this::clear).isInstanceOf(UnsupportedOperationException.class);
      return size() <= 2;
    }
  }

  @Test
  void aRuleOfAGroupRunsOnlyOnTheGroupsThatAreTouchedAndNotEmpty() {
    Limited stays =
        DelegatingCollection.copyOf(
            Limited.class, IntStream.range(0, 500).mapToObj(i -> Stay.of("r" + i, 0, 1)).toList());
    TESTS.set(0);

    stays.addAll(List.of(EARLY, LATE, Stay.of(null, 0, 1)));
    stays.removeFirst();

    assertThat(TESTS).hasValue(1);
    assertThat(refusal(() -> stays.add(ACROSS)))
        .hasMessage(
            "Limited: the rule \"at most two a room\" is broken by %s. The group has room a.",
            ACROSS);
  }

  interface Plain extends DelegatingCollection<Stay, Plain> {}

  @Test
  void aRuleOfAChangeSeesChangesAndPlusButNoLoad() {
    List<String> seen = new ArrayList<>();
    CollectionFactory<Stay, Plain> factory =
        DelegatingCollection.factory(Plain.class)
            .requireOfChange(
                change ->
                    seen.add(change.added().size() + "/" + change.removed().size())
                        && !change.removed().contains(EARLY),
                "it stays");
    Plain stays = factory.copyOf(List.of(EARLY));
    factory.wrap(new ArrayList<>(stays)).revalidate();
    assertThat(factory.violations(stays)).isEmpty();
    stays.removeIf(stay -> false);
    assertThat(seen).isEmpty();

    assertThat(stays.plus(List.of(LATE, ACROSS))).hasSize(3);
    assertThat(refusal(stays::clear).element()).isSameAs(EARLY);

    assertThat(seen).containsExactly("2/0", "0/1");
  }

  interface History extends List<Change<Stay>> {
    @Invariant("something entered")
    static boolean adds(Change<?> change) {
      return !change.added().isEmpty();
    }
  }

  @Test
  void aRuleOnElementsThatAreChangesIsStillAnElementRule() {
    List<Change<Stay>> changes = new ArrayList<>();
    DelegatingCollection.factory(Plain.class)
        .afterChange(changes::add)
        .copyOf(List.of(EARLY))
        .clear();

    assertThat(refusal(() -> DelegatingCollection.copyOf(History.class, changes)).position())
        .hasValue(0);
  }
}
