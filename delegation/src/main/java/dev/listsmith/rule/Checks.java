package dev.listsmith.rule;

import org.jspecify.annotations.Nullable;

/**
 * Runs a set of rules where the cost of each call matters: on every element of a load, and on a
 * change of one element. It is an abstract class since each busy type has its own subclass, and a
 * call through an interface would be slower.
 */
public abstract class Checks {
  Checks() {}

  /** Throws to refuse an entering element, or gives it as the hooks left it. */
  public abstract Object admit(Object instance, @Nullable Object element, int position);

  /** Admits each element of a caller's input, and puts what the hooks make of it in its place. */
  public abstract void admitAll(Object instance, Object[] input);

  /** Runs the element rules on what a list holds already. */
  public abstract void recheckAll(Object instance, Object[] contents);

  /** Runs {@link ChangeRule#checkEntry} of each rule. */
  public abstract void checkEntry(
      RuledList list, int from, int to, Object entering, @Nullable ChangeRule kept);

  /** Runs {@link ChangeRule#checkOutcome} of each rule. */
  public abstract void checkOutcome(RuledList list, @Nullable Object cause);
}
