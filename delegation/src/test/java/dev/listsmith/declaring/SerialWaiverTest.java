package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import java.io.InvalidObjectException;
import java.util.Comparator;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/**
 * Release 1.0 wrote a ledger of 7, -1, 8, -2, which breaks both of the rules that it overlooked.
 */
class SerialWaiverTest {
  private static final String POSITIVE = "an amount is positive";
  private static final String AT_MOST_THREE = "there are three amounts at most";

  @Test
  void itOpensWholeAndMayBeRevalidated() throws Exception {
    Ledger ledger = stored();
    ledger.revalidate();
    assertThat(ledger).containsExactly(7, -1, 8, -2);
  }

  @Test
  void soDoAResultAndAThreadSafeReadOnlyView() throws Exception {
    assertThat((Ledger) Streams.read(Streams.fixture(1, "overlooked-result")))
        .containsExactly(-1, -2);
    Ledger view = (Ledger) Streams.read(Streams.fixture(1, "overlooked-settings"));
    assertThat(Streams.roundTrip(view)).containsExactly(7, -1, 8, -2);
  }

  @Test
  void whatEntersPassesEveryRuleEvenIfItsLikeWasStored() throws Exception {
    Ledger ledger = stored();
    assertBreaks(POSITIVE, () -> ledger.set(0, -3));
    assertBreaks(POSITIVE, () -> ledger.set(0, ledger.get(1)));
    assertBreaks(POSITIVE, () -> ledger.limit(0).add(ledger.get(1)));
    assertBreaks(POSITIVE, () -> DelegatingCollection.copyOf(Ledger.class, ledger.limit(2)));
    assertBreaks(AT_MOST_THREE, () -> ledger.add(9));
    assertThat(ledger).containsExactly(7, -1, 8, -2);
  }

  @Test
  void storedElementsStayExcusedThroughChanges() throws Exception {
    Ledger ledger = stored();
    ledger.remove(0);
    ledger.set(1, 9);
    ledger.sort(Comparator.reverseOrder());
    ledger.revalidate();
    Ledger again = Streams.roundTrip(Streams.roundTrip(ledger));
    again.revalidate();
    assertThat(again).containsExactly(9, -1, -2);
    assertBreaks(AT_MOST_THREE, () -> again.add(9));
  }

  @Test
  void copiesViewsAndResultsCanBeStoredAgain() throws Exception {
    Ledger ledger = stored();
    for (Ledger each :
        List.of(
            ledger,
            ledger.copy(),
            ledger.readOnly(),
            ledger.reversed(),
            ledger.subList(1, 3),
            ledger.filter(amount -> amount < 0),
            ledger.limit(2).plus(List.of(5)))) {
      each.revalidate();
      assertThat(Streams.roundTrip(Streams.roundTrip(each))).containsExactlyElementsOf(each);
    }
  }

  @Test
  void format2KeepsTheWaiver() throws Exception {
    assertThat(Streams.write(stored())).isEqualTo(Streams.fixture(2, "overlooked"));
    assertThat((Ledger) Streams.read(Streams.fixture(2, "overlooked")))
        .containsExactly(7, -1, 8, -2);
    assertThat((Ledger) Streams.read(Streams.fixture(2, "overlooked-changed")))
        .containsExactly(-1, 9, -2);
  }

  @Test
  void aRuleThatTheReleaseRanIsStillApplied() throws Exception {
    assertRefused(withAmount(Streams.fixture(1, "overlooked"), 7, 120), "an amount is small");
    assertRefused(withAmount(Streams.fixture(2, "overlooked"), 7, 120), "an amount is small");
  }

  @Test
  void format2ExcusesNothingThatFormat1DidNotHold() throws Exception {
    assertRefused(
        withAmount(Streams.write(DelegatingCollection.copyOf(Ledger.class, List.of(9))), 9, 0),
        POSITIVE);
    assertRefused(withAmount(Streams.fixture(2, "overlooked-changed"), 9, 0), POSITIVE);
    assertRefused(withFlags(Streams.fixture(2, "overlooked"), "\0\0\1", "\0\0\0"), AT_MOST_THREE);
  }

  @Test
  void aWaiverThatCannotHaveBeenWrittenIsRefused() throws Exception {
    byte[] changed = Streams.fixture(2, "overlooked-changed");
    String positions = "xp\0\0\0\2\0\0\0\0\0\0\0";
    assertRefused(withFlags(changed, "\0\0\0", "\0\0\1"), "The stream is corrupt.");
    assertRefused(
        Streams.replace(changed, positions + "\2", positions + "\3"), "The stream is corrupt.");
    assertRefused(
        Streams.replace(changed, positions + "\2", positions + "\0"), "The stream is corrupt.");
  }

  private static Ledger stored() throws Exception {
    return (Ledger) Streams.read(Streams.fixture(1, "overlooked"));
  }

  /** In these streams, another object follows each amount. */
  private static byte[] withAmount(byte[] bytes, int old, int replacement) {
    return Streams.replace(bytes, "\0\0\0" + (char) old + "s", "\0\0\0" + (char) replacement + "s");
  }

  /** After the format come the flags for a result, for read-only, and for a waiver of the whole. */
  private static byte[] withFlags(byte[] bytes, String old, String replacement) {
    return Streams.replace(bytes, "xp\0\0\0\2" + old + "p", "xp\0\0\0\2" + replacement + "p");
  }

  private static void assertBreaks(String rule, ThrowingCallable change) {
    assertThatThrownBy(change)
        .isInstanceOfSatisfying(
            InvariantViolationException.class, broken -> assertThat(broken.rule()).isEqualTo(rule));
  }

  private static void assertRefused(byte[] bytes, String reason) {
    assertThatThrownBy(() -> Streams.read(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining(reason);
  }
}
