package dev.listsmith.benchmarks.report;

import java.util.Locale;
import java.util.Objects;

/** What a row must reach. */
sealed interface Target {
  boolean isMetBy(Outcome outcome);

  /** The target in words, with what was measured where no other column shows it. */
  String describe(Outcome outcome);

  /** At most this multiple of the baseline. */
  record Ratio(double most) implements Target {
    @Override
    public boolean isMetBy(Outcome outcome) {
      return outcome.ratio() <= most;
    }

    @Override
    public String describe(Outcome outcome) {
      return "≤ " + most;
    }
  }

  /** At most this many times as long, for ten times the elements. It is no bar in the chart. */
  record Growth(int most) implements Target {
    @Override
    public boolean isMetBy(Outcome outcome) {
      return outcome.ratio() < most;
    }

    @Override
    public String describe(Outcome outcome) {
      return "< " + most + " (linear is 10)";
    }
  }

  /** At most so many nanoseconds more than the baseline. */
  record Overhead(int most) implements Target {
    @Override
    public boolean isMetBy(Outcome outcome) {
      return outcome.overhead() <= most;
    }

    @Override
    public String describe(Outcome outcome) {
      return String.format(Locale.ROOT, "≤ +%d ns (%+.0f)", most, outcome.overhead());
    }
  }

  /** Over all the rows, less than a kilobyte more than the baseline: so nothing for each call. */
  record NoAllocation() implements Target {
    @Override
    public boolean isMetBy(Outcome outcome) {
      Row row = outcome.row();
      return outcome.allocated(row.listsmith()) - outcome.allocated(row.firstBaseline()) < 1000;
    }

    @Override
    public String describe(Outcome outcome) {
      return "no allocation";
    }
  }

  /** At most so many bytes for each row. */
  record Bytes(int most) implements Target {
    @Override
    public boolean isMetBy(Outcome outcome) {
      return outcome.value(outcome.row().listsmith()) <= most;
    }

    @Override
    public String describe(Outcome outcome) {
      return "≤ " + most + " B";
    }
  }

  /** At least so many times a peer's speed. */
  record Ahead(String peer, int least) implements Target {
    @Override
    public boolean isMetBy(Outcome outcome) {
      return speedUp(outcome) >= least;
    }

    @Override
    public String describe(Outcome outcome) {
      return String.format(Locale.ROOT, "≥ %d × %s's speed (%.1f)", least, peer, speedUp(outcome));
    }

    private double speedUp(Outcome outcome) {
      return outcome.speedUpOver(Objects.requireNonNull(outcome.row().peers().get(peer)));
    }
  }
}
