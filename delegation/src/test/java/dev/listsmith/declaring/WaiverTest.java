package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.Waiver;
import dev.listsmith.rule.WholeRule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaiverTest {
  @Test
  void itExcusesAWholeOnlyIfThatIsTheStoredOne() {
    Waiver waiver = new Waiver(new Object[] {"a", "b"}, /* asWhole= */ true);

    assertThat(waiver.coversWhole(new Object[] {"a", "b"})).isTrue();
    assertThat(waiver.coversWhole(new Object[] {"a", "c"})).isFalse();
    assertThat(waiver.coversWhole(new Object[] {"a"})).isFalse();
  }

  @Test
  void anEmptyCollectionMayBeExcusedToo() {
    assertThat(new Waiver(new Object[0], /* asWhole= */ true).isEmpty()).isFalse();
    assertThat(Waiver.NONE.isEmpty()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void oneOverlookedRuleOfEitherKindCallsForIt(boolean ofElement, boolean ofWhole) {
    Rules rules =
        new Rules(
            null,
            List.of(new ElementRule("each", null, ofElement, null)),
            List.of(new WholeRule("all", null, ofWhole)),
            null,
            null,
            null,
            Waiver.NONE);

    assertThat(rules.includeOverlooked()).isEqualTo(ofElement || ofWhole);
  }
}
