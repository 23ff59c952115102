package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.Warming;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of {@link Checks}. This class itself goes through the lists of rules. A busy
 * type gets a {@linkplain Warming copy}, which calls the same rules as one constant handle.
 */
final class ChecksTemplate extends Checks {
  private static final @Nullable JoinedRules JOINED =
      Warming.constantOf(MethodHandles.lookup(), JoinedRules.class);

  ChecksTemplate(Rules rules) {
    super(rules);
  }

  /** For a copy. */
  ChecksTemplate() {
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
  void recheckAll(RuledList list, Object[] contents) {
    Object instance = list.instance();
    SecondChance reading = rules.mayReadTheList() ? SecondChance.inRecheck(list, contents) : null;
    boolean anyWaived = !rules.waiver().isEmpty();
    for (int position = 0; position < contents.length; position++) {
      Object element = contents[position];
      boolean waived = anyWaived && rules.waiver().covers(element);
      if (JOINED != null && !waived && reading == null) {
        try {
          Object unused = (Object) JOINED.recheck().invokeExact(element, instance, position);
        } catch (Throwable thrown) {
          throw Handles.rethrow(thrown);
        }
        continue;
      }
      for (ElementStep step : rules.elementSteps()) {
        if (!step.rechecks(waived)) {
          continue;
        }
        if (reading != null && step instanceof ElementRule rule && rule.isMethod()) {
          reading.require(rule, null, element, position, position);
        } else {
          Object unused = step.admit(instance, element, position);
        }
      }
    }
  }

  @Override
  public Patch settled(
      RuledList list, Patch proposal, Settling.Scope scope, RefusalPolicy refusals) {
    Settling settling = JOINED != null ? JOINED.settling() : rules.settling();
    return settling == null ? proposal : settling.settle(rules, list, proposal, scope, refusals);
  }

  @Override
  void judge(Outcome outcome) {
    if (JOINED != null) {
      try {
        JOINED.judge().invokeExact(outcome);
        return;
      } catch (Throwable thrown) {
        throw Handles.rethrow(thrown);
      }
    }
    for (ListRule rule : rules.listRules()) {
      rule.check(outcome);
    }
  }
}
