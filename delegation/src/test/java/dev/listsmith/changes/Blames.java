package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.InvariantViolationException;
import java.util.List;

/** Violations as one line each, so that a test can assert all that they say. */
final class Blames {
  private Blames() {}

  static InvariantViolationException refusal(Runnable change) {
    Throwable thrown = catchThrowable(change::run);
    assertThat(thrown).isInstanceOf(InvariantViolationException.class);
    return (InvariantViolationException) thrown;
  }

  /** Such as "a at 2 against b". */
  static String blamed(Runnable change) {
    return blamedBy(refusal(change));
  }

  static List<String> blamed(List<InvariantViolationException> faults) {
    return faults.stream().map(Blames::blamedBy).toList();
  }

  private static String blamedBy(InvariantViolationException broken) {
    return broken.element()
        + (broken.position().isPresent() ? " at " + broken.position().getAsInt() : "")
        + (broken.other() == null ? "" : " against " + broken.other());
  }
}
