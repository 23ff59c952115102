package dev.listsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.benchmarks.Touching.Job;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchingTest {
  @ParameterizedTest
  @CsvSource({
    "PAGE, 2380000",
    "NEWEST, 1998900000",
    "PART, 20000",
    "QUEUE, 999900000000",
    "EVICTION, 20000",
    "LIKE, 10000",
    "SORT, 9",
    "VIOLATIONS, 10000"
  })
  void eachDoesItsWork(Touching work, long answer) {
    List<Job> all = Touching.jobs(10_000);

    assertThat(work.on(all).getAsLong()).isEqualTo(answer);
    assertThat(work.baseline(all).getAsLong()).isPositive();
  }
}
