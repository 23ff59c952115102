package dev.listsmith.bridge;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.rule.Origin;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The rule behind an exception: a violation, or what an {@code @OnViolation} method made of one.
 */
public record BrokenRule(String rule, OptionalInt position) {
  /** Null if the exception is neither. */
  public static @Nullable BrokenRule behind(Throwable thrown) {
    Origin origin = Origin.of(thrown);
    if (origin != null) {
      int position = origin.position();
      return new BrokenRule(
          origin.rule(), position < 0 ? OptionalInt.empty() : OptionalInt.of(position));
    }
    return thrown instanceof InvariantViolationException violation
        ? new BrokenRule(violation.rule(), violation.position())
        : null;
  }
}
