package dev.listsmith.changes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random changes against an {@code ArrayList}, in every configuration. For a longer run, give the
 * total with {@code -Dlistsmith.steps=10000000}; for other steps, {@code -Dlistsmith.seed=2}.
 */
@Tag("slow")
class ModelTest {
  private static final long STEPS = Long.getLong("listsmith.steps", 60_000);
  private static final long SEED = Long.getLong("listsmith.seed", 1);
  private static final int SHORTEST_RUN = 50;
  private static final int LONGEST_RUN = 400;

  @ParameterizedTest
  @EnumSource
  void theCollectionAgreesWithTheModelAfterEachStep(Setup.Storage storage) {
    List<Setup> setups = Setup.all(storage);
    long share = STEPS / Setup.Storage.values().length;
    int length = (int) Math.max(SHORTEST_RUN, Math.min(LONGEST_RUN, share / setups.size()));
    SplittableRandom seeds = new SplittableRandom(SEED * 31 + storage.name().hashCode());
    Map<String, Integer> tally = new HashMap<>();

    for (int i = 0; i < setups.size() || (long) i * length < share; i++) {
      long seed = seeds.nextLong();
      Run run = new Run(setups.get(i % setups.size()), seed, tally);
      try {
        // A guard against hangs, and a short stack for the many exceptions to record.
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> run.take(length));
      } catch (AssertionError | RuntimeException disagreement) {
        throw new AssertionError(run + ", with the run's seed " + seed, disagreement);
      }
    }

    assertThat(tally)
        .as("what the runs reached")
        .containsKeys(
            "add",
            "add at",
            "addFirst",
            "addLast",
            "addAll",
            "addAll at",
            "remove",
            "remove at",
            "removeAll",
            "retainAll",
            "removeIf",
            "removeFirst",
            "removeLast",
            "deleteBy",
            "updateBy",
            "save",
            "saveAll",
            "clear",
            "set",
            "replaceAll",
            "sort",
            "edit",
            "iterator add",
            "iterator set",
            "iterator remove",
            "Blown",
            "InvariantViolationException",
            "NullPointerException",
            "UnsupportedOperationException");
    if (storage == Setup.Storage.OWNED) {
      assertThat(tally)
          .containsKeys(
              "unreadable view",
              "FORCED index",
              "APPEARING index",
              "kept sumOfPrice",
              "kept maxOfPrice",
              "kept sumOfVolume",
              "kept countPerGroup")
          .doesNotContainKey("ABSENT index");
    }
  }
}
