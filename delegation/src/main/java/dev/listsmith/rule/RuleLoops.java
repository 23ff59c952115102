package dev.listsmith.rule;

import dev.listsmith.query.runtime.Handles;
import dev.listsmith.query.runtime.Warming;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of {@link Checks}. This class itself goes through the lists of rules. A busy
 * type gets a {@linkplain Warming copy}, which calls the same rules as one constant handle.
 */
final class RuleLoops extends Checks {
  private static final @Nullable JoinedRules JOINED =
      Warming.constantOf(MethodHandles.lookup(), JoinedRules.class);

  private final Rules rules;

  RuleLoops(Rules rules) {
    this.rules = rules;
  }

  /** For a copy. */
  RuleLoops() {
    this(Objects.requireNonNull(JOINED).rules());
  }

  @Override
  public Object admit(Object instance, @Nullable Object entering, int position) {
    if (JOINED != null) {
      try {
        return (Object) JOINED.admit().invokeExact(entering, instance, position);
      } catch (Throwable thrown) {
        throw Handles.rethrow(thrown);
      }
    }
    Object element = entering;
    for (ElementStep step : rules.elementSteps()) {
      element = step.admit(instance, element, position);
    }
    return Objects.requireNonNull(element);
  }

  @Override
  public void admitAll(Object instance, Object[] input) {
    for (int position = 0; position < input.length; position++) {
      Object admitted = admit(instance, input[position], position);
      if (admitted != input[position]) { // most elements pass unchanged, and a store is not free
        input[position] = admitted;
      }
    }
  }

  @Override
  public void recheckAll(Object instance, Object[] contents) {
    Waiver waiver = rules.waiver();
    boolean anyWaived = !waiver.isEmpty();
    for (int position = 0; position < contents.length; position++) {
      Object element = contents[position];
      recheck(instance, element, position, anyWaived && waiver.covers(element));
    }
  }

  private void recheck(Object instance, Object element, int position, boolean waived) {
    if (JOINED != null) {
      try {
        JOINED.recheck().invokeExact(instance, element, position, waived);
        return;
      } catch (Throwable thrown) {
        throw Handles.rethrow(thrown);
      }
    }
    for (ElementStep step : rules.elementSteps()) {
      step.recheck(instance, element, position, waived);
    }
  }

  @Override
  public void checkEntry(
      RuledList list, int from, int to, Object entering, @Nullable ChangeRule kept) {
    if (JOINED != null) {
      try {
        JOINED.checkEntry().invokeExact(list, from, to, entering, kept);
        return;
      } catch (Throwable thrown) {
        throw Handles.rethrow(thrown);
      }
    }
    for (ChangeRule rule : rules.changeRules()) {
      rule.checkEntry(list, from, to, entering, kept);
    }
  }

  @Override
  public void checkOutcome(RuledList list, @Nullable Object cause) {
    if (JOINED != null) {
      try {
        JOINED.checkOutcome().invokeExact(list, cause);
        return;
      } catch (Throwable thrown) {
        throw Handles.rethrow(thrown);
      }
    }
    for (ChangeRule rule : rules.changeRules()) {
      rule.checkOutcome(list, cause);
    }
  }
}
