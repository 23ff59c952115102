package shop;

import dev.listsmith.InvariantViolationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Assertions for a program that has nothing but Listsmith on its path. */
final class Checks {
  private Checks() {}

  static void same(String what, int round, @Nullable Object expected, @Nullable Object found) {
    if (!Objects.equals(expected, found)) {
      throw new AssertionError(
          "%s, in round %d: expected %s, found %s".formatted(what, round, expected, found));
    }
  }

  static void refused(String rule, int round, Runnable change) {
    String broken = null;
    try {
      change.run();
    } catch (InvariantViolationException refusal) {
      broken = refusal.rule();
    }
    same("the broken rule", round, rule, broken);
  }
}
