package dev.listsmith.change;

import java.util.Set;

/** The kinds of change that a declared type permits. */
@SuppressWarnings("EnumOrdinal") // the bits never leave this object
public final class AllowedEffects {
  private static final int ALL = (1 << Effect.values().length) - 1;

  private final String typeName;
  private final Set<Effect> effects;

  /** A bit for each, since every change asks. */
  private final int bits;

  public AllowedEffects(String typeName, Set<Effect> effects) {
    this.typeName = typeName;
    this.effects = effects;
    int all = 0;
    for (Effect effect : effects) {
      all |= 1 << effect.ordinal();
    }
    this.bits = all;
  }

  public boolean include(Effect effect) {
    return (bits & (1 << effect.ordinal())) != 0;
  }

  public boolean includeAll() {
    return bits == ALL;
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
