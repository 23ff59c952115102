package dev.listsmith.guard;

import dev.listsmith.query.runtime.Copies;
import dev.listsmith.query.runtime.OutOfLine;
import dev.listsmith.rule.RuleRunner;
import dev.listsmith.rule.UniqueKey;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls for a change of one element. Each declared type so has a call of its
 * own, at which the JIT sees only that type's {@link ShortGate}, and can inline it with its rules.
 *
 * <p>This class itself only hands the change to the list. It stands in until the rules are busy,
 * and serves the lists and views that have no short gate.
 */
public class SingleChanges {
  private static final SingleChanges STAND_IN = new SingleChanges();

  SingleChanges() {}

  public boolean add(GuardedList list, @Nullable Object element) {
    OutOfLine.run(() -> list.add(element));
    return true;
  }

  public void add(GuardedList list, int index, @Nullable Object element) {
    OutOfLine.run(() -> list.add(index, element));
  }

  public Object set(GuardedList list, int index, @Nullable Object element) {
    return OutOfLine.get(() -> list.set(index, element));
  }

  public Object remove(GuardedList list, int index) {
    return OutOfLine.get(() -> list.remove(index));
  }

  Object save(GuardedList list, UniqueKey key, @Nullable Object element) {
    return KeyedChanges.save(list, key, element);
  }

  /** The short gate of one set of rules, which gets a class of its own once they are busy. */
  public static final class OfRules {
    final RuleRunner runner;

    // Collections in other threads may race on these two, which at worst makes a second class.
    private SingleChanges shortGate;
    SingleChanges forGeneratedCode = STAND_IN;

    public OfRules(RuleRunner runner) {
      this.runner = runner;
      this.shortGate = new ShortGate(runner);
    }

    @SuppressWarnings("ReferenceEquality")
    SingleChanges shortGate() {
      if (forGeneratedCode == STAND_IN && runner.isBusy()) {
        shortGate = Copies.of(SingleChanges.class, ShortGate.class, MethodHandles.lookup(), runner);
        forGeneratedCode = shortGate;
      }
      return shortGate;
    }
  }
}
