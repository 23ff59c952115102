package dev.listsmith.changes;

import static dev.listsmith.changes.Blames.blamed;
import static dev.listsmith.changes.Blames.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.NoOverlap;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.QueryException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @NoOverlap} gives the same verdict and blames the same two, with an index or without. */
class RangesTest {
  /** Its start cannot change, so that can be indexed whatever becomes of its end. */
  static class Stay {
    private final int start;
    private final int end;

    Stay(int start, int end) {
      this.start = start;
      this.end = end;
    }

    public int getStart() {
      return start;
    }

    public int getEnd() {
      return end;
    }

    @Override
    public String toString() {
      return start + "-" + getEnd();
    }
  }

  static final class Extensible extends Stay {
    int extension;

    Extensible(int start, int end) {
      super(start, end);
    }

    @Override
    public int getEnd() {
      return super.getEnd() + extension;
    }
  }

  @NoOverlap(from = "start", to = "end")
  interface Stays extends DelegatingCollection<Stay, Stays> {
    int updateByStart(int start, UnaryOperator<Stay> change);
  }

  private static final CollectionFactory<Stay, Stays> STAYS =
      DelegatingCollection.factory(Stays.class);

  /** 0-2, 10-12 and so on, the last first. */
  private static List<Stay> apart(int count) {
    return new ArrayList<>(
        IntStream.range(0, count)
            .mapToObj(i -> new Stay(10 * (count - 1 - i), 10 * (count - 1 - i) + 2))
            .toList());
  }

  private static List<Stay> stays(int... bounds) {
    return IntStream.range(0, bounds.length / 2)
        .mapToObj(i -> new Stay(bounds[2 * i], bounds[2 * i + 1]))
        .toList();
  }

  /** Large ones have built their index. */
  private static Stays indexed(Stays stays) {
    stays.add(new Stay(-9, -8));
    stays.removeLast();
    return stays;
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 300})
  void theFirstNewcomerToClashIsBlamedWithTheRivalThatStartsFirst(int size) {
    Busy.coldAndThenBusy(
        () -> {
          for (Stays all : List.of(STAYS.copyOf(apart(size)), STAYS.wrap(apart(size)))) {
            assertThat(blamed(() -> all.add(new Stay(11, 35)))).isEqualTo("11-35 against 10-12");
            assertThat(blamed(() -> all.add(new Stay(12, 35)))).isEqualTo("12-35 against 20-22");
            assertThat(blamed(() -> all.addAll(stays(3, 4, 12, 35, 1, 2))))
                .isEqualTo("12-35 at 1 against 20-22");
            assertThat(blamed(() -> all.addAll(stays(7, 8, 3, 4, 5, 5, 1, 9))))
                .isEqualTo("1-9 at 3 against 7-8");
            assertThat(blamed(() -> all.addAll(stays(3, 4, 41, 42, 3, 5))))
                .isEqualTo("41-42 at 1 against 40-42");
            assertThat(blamed(() -> all.addAll(stays(41, 42, 9, 8))))
                .isEqualTo("41-42 at 0 against 40-42");
            assertThat(refusal(() -> all.addAll(stays(3, 4, 9, 8, 41, 42))))
                .hasMessage(
                    "Stays: the rule \"no overlap of start to end\" is broken by 9-8. It ends before it starts.");
            assertThat(all).hasSize(size);
            assertThat(all.addAll(stays(2, 5, 5, 10, 11, 11))).isTrue();
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 300})
  void anEmptyRangeHidesNoNeighbourAndAReplacementMayOverlapWhatItReplaces(int size) {
    Stays all = STAYS.copyOf(apart(size));
    all.addAll(stays(13, 19, 14, 14, 15, 15));

    assertThat(blamed(() -> all.add(new Stay(16, 17)))).isEqualTo("16-17 against 13-19");
    assertThat(all.set(size, new Stay(12, 20))).hasToString("13-19");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 40})
  void anEndThatGrowsBehindAGetterIsSeenHoweverItsElementEntered(int together) {
    Stays all = indexed(STAYS.copyOf(apart(300)));
    Extensible growing = new Extensible(3, 4);
    all.addAll(
        Stream.concat(Stream.generate(() -> new Stay(0, 0)).limit(together - 1), Stream.of(growing))
            .toList());
    indexed(all);

    growing.extension = 50;

    assertThat(blamed(() -> all.add(new Stay(45, 46)))).isEqualTo("45-46 against 3-54");
    assertThat(blamed(() -> all.copy().add(new Stay(45, 46)))).isEqualTo("45-46 against 3-54");
    assertThat(all.add(new Stay(55, 56))).isTrue();
  }

  @Test
  void aCopyOfAListThatWasNeverCheckedIsNotTakenToBeApart() {
    List<Stay> stored = apart(300);
    stored.add(new Stay(3, 54));
    Stays copy = STAYS.wrapLazily(() -> stored).copy();

    assertThat(blamed(() -> copy.set(300, new Stay(1, 2)))).isEqualTo("1-2 against 0-2");
    assertThat(blamed(() -> copy.add(new Stay(45, 46)))).isEqualTo("45-46 against 3-54");
  }

  @Test
  void aRefusedUpdateThatStretchedAnIndexedEndLeavesNoBlindSpot() {
    Stays all = indexed(STAYS.index("end").copyOf(apart(300)));
    all.add(new Extensible(3, 4));

    refusal(
        () ->
            all.updateByStart(
                3,
                stay -> {
                  ((Extensible) stay).extension = 50;
                  return stay;
                }));

    assertThat(blamed(() -> all.add(new Stay(45, 46)))).isEqualTo("45-46 against 3-54");
  }

  @Test
  void violationsListsEachClashAndARefusedRangeStandsInNobodysWay() {
    List<Stay> input = apart(100);
    input.addAll(stays(1, 8, 5, 6, 9, 7, 5, 11));

    assertThat(blamed(STAYS.violations(input)))
        .containsExactly("1-8 at 100 against 0-2", "9-7 at 102", "5-11 at 103 against 5-6");
  }

  record Lease(String flat, LocalDate first, Optional<LocalDate> last, Boolean signed) {}

  @NoOverlap(from = "first", to = "last", per = "flat", when = "signed", inclusive = true)
  interface Leases extends DelegatingCollection<Lease, Leases> {}

  @Test
  void aMissingBoundIsUnboundedAndANullGroupOrFlagIsIgnored() {
    LocalDate day = LocalDate.of(2030, 1, 1);
    Lease open = new Lease("a", day, Optional.empty(), true);
    Leases leases = DelegatingCollection.copyOf(Leases.class, List.of(open));

    assertThat(refusal(() -> leases.add(new Lease("a", null, Optional.of(day), true))).other())
        .isSameAs(open);
    leases.add(new Lease("a", null, Optional.of(day.minusDays(1)), true));
    leases.add(new Lease("a", null, Optional.empty(), null));
    leases.addAll(Collections.nCopies(2, new Lease(null, day, Optional.empty(), true)));
    assertThat(leases).hasSize(5);
  }

  @NoOverlap(from = "low", to = "high", per = "scale", when = "used")
  interface Bands extends List<Map<String, Object>> {}

  private static Map<String, Object> band(Object scale, Object low, Object high) {
    return Map.of("scale", scale, "low", low, "high", high, "used", true);
  }

  @Test
  void rowsAreComparedByValueAndOnlyWithinTheirGroup() {
    Bands bands = DelegatingCollection.create(Bands.class);
    bands.add(band(1, 1, 2.5));
    bands.add(band(2, "a", "c"));
    bands.add(band(1, Double.NaN, 9));

    assertThat(refusal(() -> bands.add(band(1L, new BigDecimal("2.4"), 3L))).other())
        .isSameAs(bands.get(0));
    assertThatThrownBy(() -> bands.add(band(1, "a", "b")))
        .isInstanceOf(QueryException.class)
        .hasMessage("no overlap of low to high per scale: cannot compare \"a\" with Double 2.5.");
    assertThatThrownBy(() -> bands.add(Map.of("used", "yes")))
        .isInstanceOf(QueryException.class)
        .hasMessage("when needs a boolean, but used holds \"yes\".");
  }

  @Test
  void aNullThatTheOwnerLeftInAWrappedListOverlapsNothing() {
    List<Stay> stored = apart(2);
    Stays all = STAYS.wrap(stored);
    stored.add(null);

    all.add(new Stay(3, 4));
    all.addAll(stays(5, 6, 7, 8));

    assertThat(stored).hasSize(6);
  }
}
