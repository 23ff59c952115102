package dev.listsmith.rule;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.change.Puts;
import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules on a first load, and notes each refusal where the load itself would stop at the
 * first. It judges nothing of its own: whatever it notes was thrown by a rule.
 *
 * <p>The elements are added one by one, and one that is refused stays out. So it claims no key.
 */
public final class Audit {
  /** Has the list take a refused element back. */
  private static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused() {
      super(null, null, false, false);
    }
  }

  private final Checks checks;
  private final Rules rules;
  private final RuledList list;
  private final Object[] input;

  /** What was found, by position. */
  private final Map<Integer, List<RuntimeException>> found = new TreeMap<>();

  private Audit(Checks checks, RuledList list, Object[] input) {
    this.checks = checks;
    this.rules = checks.rules;
    this.list = list;
    this.input = input;
  }

  /**
   * All that the rules refuse of some elements, in their order.
   *
   * @param list an empty list that is being made, and is dropped afterwards
   * @param input the hooks write their results into it
   */
  public static List<RuntimeException> of(Checks checks, RuledList list, Object[] input) {
    Audit audit = new Audit(checks, list, input);
    BitSet usable = new BitSet();
    for (int position = 0; position < input.length; position++) {
      usable.set(position, audit.admit(position));
    }
    if (!checks.rules.listRules().isEmpty()) {
      usable.stream().forEach(audit::append);
    }
    if (audit.found.isEmpty()) {
      audit.judge(
          Patch.insertion(0, input, Cause.MANY), /* ofWhole= */ true, null, Patch.NO_POSITION);
    }
    // A rule may have handed out its instance.
    list.store(
        new Patch(Splices.of(0, list.contents().toArray(), Splices.NOTHING), Cause.CLEAR), null);
    return audit.found.values().stream().flatMap(List::stream).toList();
  }

  /** False if there is no element to give to the next step. */
  private boolean admit(int position) {
    for (ElementStep step : rules.elementSteps()) {
      try {
        input[position] = step.admit(list.instance(), input[position], position);
      } catch (Exception | AssertionError thrown) {
        note(step.nameFor(input[position]), input[position], position, thrown);
        if (!(step instanceof ElementRule)) {
          return false;
        }
      }
    }
    return true;
  }

  private void append(int position) {
    Puts puts = new Puts(1, /* backwards= */ false);
    puts.insert(list.contents().size(), input[position], position);
    Patch patch = puts.toPatch(null);
    try {
      list.store(
          patch,
          () -> {
            judge(patch, /* ofWhole= */ false, input[position], position);
            if (found.containsKey(position)) {
              throw new Refused();
            }
          });
    } catch (Refused refused) {
      // It is noted, and the next element is judged without it.
    }
  }

  private void judge(Patch patch, boolean ofWhole, @Nullable Object element, int position) {
    for (ListRule rule : rules.listRules()) {
      try {
        if (rule.isOfWhole() == ofWhole) {
          rule.check(new Outcome(list, patch, checks));
        }
      } catch (Exception | AssertionError thrown) {
        note(rule.text(), element, position, thrown);
      }
    }
  }

  private void note(String rule, @Nullable Object element, int position, Throwable thrown) {
    found
        .computeIfAbsent(position, unused -> new ArrayList<>(1))
        .add(rules.violations().from(thrown, rule, element, position));
  }
}
