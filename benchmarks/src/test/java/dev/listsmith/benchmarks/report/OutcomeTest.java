package dev.listsmith.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  private static final Probe OURS = Probe.time("ours");
  private static final Probe LOOP = Probe.time("loop");
  private static final Probe STREAM = Probe.time("stream");
  private static final Probe PEER = Probe.time("peer");

  private static Round round(List<Double> ours, List<Double> loop, List<Double> stream) {
    return new Round(
        Map.of(
            OURS, new Series(ours, 8),
            LOOP, new Series(loop, 16),
            STREAM, new Series(stream, 0),
            PEER, new Series(List.of(90.0, 90.0, 90.0), 0)));
  }

  @Test
  void eachTurnIsComparedWithTheTurnBesideIt() {
    Round round = round(List.of(10.0, 40.0, 30.0), List.of(5.0, 20.0, 60.0), List.of());

    assertThat(round.compare(OURS, LOOP, (a, b) -> a / b)).isEqualTo(2.0);
  }

  @Test
  void aLineGivesTheMedianRoundAgainstTheFastestBaselineAndMarksEachMiss() {
    Row row =
        Row.of("work", OURS, LOOP)
            .orBaseline("stream", STREAM)
            .peer("Peer", PEER)
            .within(1.2)
            .aiming(new Target.Overhead(10))
            .aiming(new Target.Ahead("Peer", 4));
    List<Round> rounds =
        Stream.of(40.0, 10.0, 30.0)
            .map(
                ours ->
                    round(
                        Collections.nCopies(3, ours),
                        Collections.nCopies(3, 25.0),
                        Collections.nCopies(3, 20.0)))
            .toList();

    assertThat(Markdown.line(new Outcome(row, rounds)))
        .isEqualTo(
            "| work | 25 ns, stream 20 ns | 30 ns | 1.50 (0.50–2.00) | ≤ 1.2, missed; ≤ +10 ns (+5);"
                + " ≥ 4 × Peer's speed (3.0), missed | 16 B, 8 B | Peer 90 ns |");
  }
}
