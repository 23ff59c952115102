package dev.listsmith.list;

import dev.listsmith.query.jit.OutOfLine;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.rule.RuleRunner;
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
    return OutOfLine.get(() -> list.add(element));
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

  /** The short gate of one set of rules, which gets a class of its own once it is busy. */
  public static final class OfRules extends Warming<SingleChanges> {
    final RuleRunner runner;
    private final SingleChanges shared;

    public OfRules(RuleRunner runner) {
      super(runner.threshold());
      this.runner = runner;
      this.shared = new ShortGate(runner);
    }

    SingleChanges shortGate() {
      SingleChanges own = ownFor(1);
      return own != null ? own : shared;
    }

    SingleChanges forGeneratedCode() {
      SingleChanges own = own();
      return own != null ? own : STAND_IN;
    }

    @Override
    protected SingleChanges makeOwn(Copier copier) {
      return copier.copy(SingleChanges.class, ShortGate.class, MethodHandles.lookup(), runner);
    }
  }
}
