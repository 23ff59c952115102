package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import org.jspecify.annotations.Nullable;

/**
 * A unique key of a busy type, with a search for clashes that is compiled for this key alone. It is
 * a record because the JIT treats a record's fields as constants.
 */
record BusyKey(UniqueKey key, KeySearch search) implements ChangeRule {
  @Override
  public String text() {
    return key.text();
  }

  @Override
  public void checkEntry(
      RuledList list, int from, int to, Object entering, @Nullable ChangeRule kept) {
    key.checkEntry(list, from, to, entering, kept, search);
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
