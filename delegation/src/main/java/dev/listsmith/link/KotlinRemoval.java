package dev.listsmith.link;

import dev.listsmith.change.Effect;
import dev.listsmith.declare.Declaration;
import dev.listsmith.rule.Hook;
import dev.listsmith.rule.Rules;

/**
 * Keeps Kotlin's {@code removeAll { }} and {@code retainAll { }} from doing more than remove.
 *
 * <p>On a {@code RandomAccess} list they move each survivor forward with {@code set}, and then cut
 * off the end. A hook would run on the survivors again, a key would meet its own element twice, and
 * a listener would hear of replacements. On any other list they remove through an iterator. So a
 * type that is written in Kotlin goes without the marker where a {@code set} could be noticed.
 */
public final class KotlinRemoval {
  private KotlinRemoval() {}

  /** Whether the instances of a type may be {@code RandomAccess} under these rules. */
  public static boolean permitsRandomAccess(
      Declaration declaration, Rules rules, boolean listened) {
    return !declaration.isKotlin()
        || !(listened
            || !rules.listRules().isEmpty()
            || rules.elementSteps().stream().anyMatch(Hook.class::isInstance)
            || rules.includeOverlooked()
            || !rules.allowed().include(Effect.REPLACE)
            || declaration.hiddenMethods().names().contains("set"));
  }
}
