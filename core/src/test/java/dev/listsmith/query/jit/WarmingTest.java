package dev.listsmith.query.jit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.query.jit.Warming.Mode;
import dev.listsmith.query.jit.Warming.Threshold;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WarmingTest {
  /** Busy after 200 calls, with as many copies as it is told to make. */
  private static final class Work extends Warming<List<Invoker>> {
    final int copies;
    Error failure;
    int attempts;

    Work(int copies) {
      super(Threshold.QUERY_CALLS);
      this.copies = copies;
    }

    @Override
    protected List<Invoker> makeOwn(Copier copier) {
      attempts++;
      if (failure != null) {
        throw failure;
      }
      MethodHandle nothing = MethodHandles.empty(MethodType.genericMethodType(2));
      return Stream.generate(
              () ->
                  copier.copy(
                      Invoker.class, InvokerTemplate.class, MethodHandles.lookup(), nothing))
          .limit(copies)
          .toList();
    }

    boolean isBusyAfter(int calls) {
      for (int call = 0; call < calls; call++) {
        ownFor(1);
      }
      return own() != null;
    }
  }

  private final Mode before = Warming.setMode(Mode.ORDINARY);

  @AfterEach
  void restoreTheMode() {
    Warming.setMode(before);
  }

  @Test
  void codeIsBusyFromItsThresholdOnAndIsCopiedOnce() {
    Work work = new Work(1);

    assertThat(work.isBusyAfter(199)).isFalse();
    assertThat(work.isBusyAfter(1)).isTrue();
    assertThat(work.isBusyAfter(1_000)).isTrue();
    assertThat(work.attempts).isOne();
    assertThat(work.own().get(0).getClass().isHidden()).isTrue();
  }

  @Test
  void aFewLargeRunsDoNotMakeItBusy() {
    Work work = new Work(1);

    for (int run = 1; run <= 8; run++) {
      assertThat(work.ownFor(Integer.MAX_VALUE) != null).as("run %d", run).isEqualTo(run == 8);
    }
  }

  @Test
  void theSwitchMakesItBusyAtOnceOrNever() {
    Warming.setMode(Mode.NEVER);
    assertThat(new Work(1).isBusyAfter(10_000)).isFalse();
    assertThat(new Work(1).ownNow()).isNull();

    Warming.setMode(Mode.ALWAYS);
    assertThat(new Work(1).isBusyAfter(1)).isTrue();
  }

  static Stream<Error> failures() {
    return Stream.of(
        new OutOfMemoryError("Metaspace"), new StackOverflowError(), new LinkageError());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void ifNoCopyCanBeMadeTheSharedCodeGoesOnAndAsksEverLessOften(Error failure) {
    Work work = new Work(1);
    work.failure = failure;

    assertThat(work.isBusyAfter(100_000)).isFalse();
    assertThat(work.attempts).isEqualTo(9);
    assertThat(work.ownNow()).isNull();

    work.failure = null;
    assertThat(work.isBusyAfter(100_000)).isTrue();
  }

  @Test
  void aTestThatAsksForBusyCodeHearsIfItGetsNone() {
    Warming.setMode(Mode.ALWAYS);
    Work work = new Work(1);
    work.failure = new LinkageError();

    assertThatThrownBy(() -> work.isBusyAfter(1))
        .isInstanceOf(AssertionError.class)
        .hasCause(work.failure);
  }

  @Test
  void oneBudgetServesAllWithAReserveForTheBusiestAndIsRefunded() throws InterruptedException {
    System.gc();
    Work flood = new Work(Warming.USUAL_COPIES);
    assertThat(flood.isBusyAfter(200)).isTrue();

    Work busiest = new Work(Warming.MOST_COPIES - Warming.USUAL_COPIES);
    assertThat(busiest.isBusyAfter(100 * Warming.BUSIER_FOR_RESERVE)).isFalse();
    assertThat(busiest.isBusyAfter(200 * Warming.BUSIER_FOR_RESERVE)).isTrue();
    assertThat(new Work(1).isBusyAfter(1_000 * Warming.BUSIER_FOR_RESERVE)).isFalse();

    assertThat(List.of(flood, busiest)).allMatch(held -> held.own() != null);
    flood = null;
    busiest = null;
    for (int attempt = 0; attempt < 50 && Copies.loaded() >= Warming.USUAL_COPIES; attempt++) {
      System.gc();
      Thread.sleep(10L * attempt);
    }
    assertThat(new Work(1).isBusyAfter(200)).isTrue();
  }
}
