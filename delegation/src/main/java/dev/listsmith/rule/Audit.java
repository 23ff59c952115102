package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules on a first load, and notes each refusal where the load itself would stop at the
 * first. It judges nothing of its own: whatever it notes was thrown by a rule.
 */
public final class Audit {
  private final Rules rules;
  private final Violations violations;
  private final RuledList list;
  private final Object[] input;
  private final Patch load;
  private final List<Claims> claims = new ArrayList<>();
  private final List<RuntimeException> found = new ArrayList<>();

  /** The keys that the accepted elements hold under one rule. */
  private record Claims(UniqueKey rule, EnteringKeys keys) {}

  private Audit(Rules rules, Violations violations, RuledList list, Object[] input) {
    this.rules = rules;
    this.violations = violations;
    this.list = list;
    this.input = input;
    this.load = Patch.insertion(0, input).inBulk();
    for (ChangeRule rule : rules.changeRules()) {
      if (rule instanceof UniqueKey key) {
        claims.add(new Claims(key, new EnteringKeys(input.length)));
      }
    }
  }

  /**
   * All that the rules refuse of some elements, in their order.
   *
   * @param list an empty list that is being made, and is dropped afterwards
   * @param input the hooks write their results into it
   */
  public static List<RuntimeException> of(
      Rules rules, Violations violations, RuledList list, Object[] input) {
    Audit audit = new Audit(rules, violations, list, input);
    for (int position = 0; position < input.length; position++) {
      audit.checkElement(position);
    }
    if (audit.found.isEmpty()) {
      audit.checkWhole();
    }
    return audit.found;
  }

  private void checkElement(int position) {
    int earlier = found.size();
    for (ElementStep step : rules.elementSteps()) {
      try {
        input[position] = step.admit(list.instance(), input[position], position);
      } catch (Exception | AssertionError thrown) {
        note(step.nameFor(input[position]), input[position], position, thrown);
        if (!(step instanceof ElementRule)) {
          return; // there is no element to give to the next step
        }
      }
    }
    @Nullable Object[] keys = new Object[claims.size()];
    for (int i = 0; i < keys.length; i++) {
      UniqueKey rule = claims.get(i).rule();
      try {
        keys[i] = rule.freeKeyOf(load, position, claims.get(i).keys());
      } catch (Exception | AssertionError thrown) {
        note(rule.text(), input[position], position, thrown);
      }
    }
    for (int i = 0; i < keys.length && found.size() == earlier; i++) {
      claims.get(i).keys().add(keys[i], position);
    }
  }

  private void checkWhole() {
    for (ChangeRule rule : rules.changeRules()) {
      try {
        if (load.isEmpty()) {
          rule.checkContents(list, input, /* waived= */ false);
        } else {
          rule.checkChange(list, load);
        }
      } catch (Exception | AssertionError thrown) {
        note(rule.text(), null, Patch.NO_POSITION, thrown);
      }
    }
  }

  private void note(String rule, @Nullable Object element, int position, Throwable thrown) {
    found.add(violations.from(thrown, rule, element, position));
  }
}
