package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import dev.listsmith.query.plan.KeyScan;
import org.jspecify.annotations.Nullable;

/**
 * A unique key of a busy type, with a {@linkplain KeyScan scan} for clashes that is compiled for
 * this key alone. It is a record because the JIT treats a record's fields as constants.
 */
record BusyKey(UniqueKey key, KeyScan.Sifter sifter) implements ChangeRule {
  @Override
  public String text() {
    return key.text();
  }

  @Override
  public void checkEntry(RuledList list, int from, int to, Object entering) {
    key.checkEntry(list, from, to, entering, sifter);
  }

  @Override
  public void checkOutcome(RuledList list, @Nullable Object cause) {}

  @Override
  public void checkChange(RuledList list, Patch patch) {
    key.checkChange(list, patch);
  }

  @Override
  public void checkContents(RuledList list, Object[] contents, boolean waived) {
    key.checkContents(list, contents, waived);
  }
}
