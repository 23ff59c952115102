package dev.listsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EarningTest {
  @Test
  void bothSidesGiveTheSameAnswers() {
    List<Earning.Sale> all = Earning.sales(20_000);
    for (Earning work : Earning.values()) {
      assertThat(work.ours(all).getAsLong())
          .as(work.name())
          .isPositive()
          .isEqualTo(work.baseline(all).getAsLong());
    }
  }
}
