package dev.listsmith.patch;

import java.util.Set;

/** The kinds of change that a declared type permits. */
public record AllowedEffects(String typeName, Set<Effect> effects) {
  public boolean include(Effect effect) {
    return effects.contains(effect);
  }

  public void require(Effect effect) {
    if (!include(effect)) {
      throw refusal(effect);
    }
  }

  UnsupportedOperationException refusal(Effect effect) {
    return new UnsupportedOperationException(
        typeName + " does not allow " + effect + ": its @Allows has " + effects + ".");
  }
}
