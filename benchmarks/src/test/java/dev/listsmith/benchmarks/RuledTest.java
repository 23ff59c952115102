package dev.listsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.listsmith.benchmarks.rules.Booking;
import dev.listsmith.benchmarks.rules.Guarded;
import dev.listsmith.benchmarks.rules.RuleCase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The declared rules and the hand-written ones do the same work. */
class RuledTest {
  private static List<Object> history(String contender, RuleCase rule, int size) {
    Ruled ruled = new Ruled();
    ruled.contender = contender;
    ruled.rule = rule;
    ruled.size = size;
    ruled.fill();
    List<Object> history = new ArrayList<>(Stream.generate(ruled::change).limit(50).toList());
    assertThat(ruled.list.contents()).hasSize(size);
    history.addAll(ruled.list.contents());
    return history;
  }

  @Test
  void bothGiveTheSameAnswersAndContents() {
    for (RuleCase rule : RuleCase.values()) {
      for (int size : new int[] {RuleCase.FEW, RuleCase.MANY}) {
        assertThat(history("listsmith", rule, size).equals(history("hand", rule, size)))
            .as("%s at %d", rule, size)
            .isTrue();
      }
    }
  }

  @Test
  void bothRefuseWhatBreaksTheRule() {
    for (RuleCase rule : List.of(RuleCase.NO_OVERLAP, RuleCase.NEIGHBOURS, RuleCase.AT_MOST_FIVE)) {
      for (Guarded list : List.of(rule.declared(5), rule.byHand(5))) {
        for (int start = 0; start < 50; start += 10) {
          list.add(new Booking("room", "customer", start, start + 10));
        }

        assertThatIllegalArgumentException()
            .isThrownBy(() -> list.add(new Booking("room", "customer", 49, 60)));
      }
    }
  }
}
