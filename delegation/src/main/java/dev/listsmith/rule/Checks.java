package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a set of rules where the cost of each call matters: on every element of a load, and on a
 * change of one element. It is an abstract class since each busy type has its own subclass, and a
 * call through an interface would be slower.
 */
public abstract class Checks implements Consumer<Outcome> {
  final Rules rules;

  Checks(Rules rules) {
    this.rules = rules;
  }

  /** Throws to refuse an entering element, or gives it as the hooks left it. */
  public abstract Object admit(Object instance, @Nullable Object element, int position);

  /** Admits each element of a caller's input, and puts what the hooks make of it in its place. */
  public abstract void admitAll(Object instance, Object[] input);

  /** Runs the element rules, and no hook, on what a list holds already. */
  abstract void recheckAll(RuledList list, Object[] contents);

  /** A change that names no position, as it will be made. */
  public abstract Patch settled(
      RuledList list, Patch proposal, Settling.Scope scope, RefusalPolicy refusals);

  /** Runs each {@link ListRule}. */
  abstract void judge(Outcome outcome);

  /** Lets a table call {@link #judge} on an object that the JIT knows, as it knows no outcome. */
  @Override
  public final void accept(Outcome outcome) {
    judge(outcome);
  }
}
