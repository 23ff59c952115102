package dev.listsmith.rule;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.change.Puts;
import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules on a first load, and notes each refusal where the load itself would stop at the
 * first. It judges nothing of its own: whatever it notes was thrown by a rule.
 *
 * <p>The elements are added one by one, and one that is refused stays out. So it claims no key.
 */
public final class Audit implements RefusalPolicy {
  /** Has the list take a change back. */
  private static final class TakenBack extends RuntimeException {
    private static final long serialVersionUID = 1;

    TakenBack() {
      super(null, null, false, false);
    }
  }

  /** How many violations get a stack trace, which a long list has no memory for. */
  private static final int TRACED = 100;

  private final Checks checks;
  private final Rules rules;
  private final RuledList list;
  private final List<Found> found = new ArrayList<>();
  private final BitSet refused = new BitSet();

  private final Set<Refused> byElementRules = new HashSet<>();

  private record Refused(ElementStep step, int position) {}

  private record Found(int position, RuntimeException violation) {}

  private Audit(Checks checks, RuledList list) {
    this.checks = checks;
    this.rules = checks.rules;
    this.list = list;
  }

  /**
   * All that the rules refuse of some elements, in their order.
   *
   * @param list an empty list that is being made, and is dropped afterwards
   * @param input the hooks write their results into it
   */
  public static List<RuntimeException> of(Checks checks, RuledList list, Object[] input) {
    Audit audit = new Audit(checks, list);
    Patch load = checks.settled(list, audit.admitted(input), Settling.Scope.LOAD, audit);
    if (load.newcomers() > 1) {
      Rereading.check(checks.rules, list, load, audit);
    }
    if (checks.rules.listRules().stream().anyMatch(rule -> !rule.isOfWhole())) {
      audit.judgeEach(load);
    }
    audit.found.sort(Comparator.comparingInt(Found::position));
    if (audit.found.isEmpty()) {
      audit.judge(load, /* ofWhole= */ true, Blame.on(null, Patch.NO_POSITION));
    }
    audit.found.stream().limit(TRACED).forEach(first -> first.violation().fillInStackTrace());
    return audit.found.stream().map(Found::violation).toList();
  }

  /** The load of the elements that the hooks pass on, though a rule may have refused them. */
  private Patch admitted(Object[] input) {
    BitSet usable = new BitSet();
    for (int position = 0; position < input.length; position++) {
      // One that is refused must not be merged with another, nor push one out.
      usable.set(
          position, admit(input, position) && !(rules.settling() != null && include(position)));
    }
    Puts puts = new Puts(usable.cardinality(), /* backwards= */ false);
    usable.stream().forEach(position -> puts.insert(0, input[position], position));
    return puts.toPatch(null);
  }

  private boolean admit(Object[] input, int position) {
    for (ElementStep step : rules.elementSteps()) {
      try {
        input[position] = step.admit(list.instance(), input[position], position);
      } catch (Exception | AssertionError thrown) {
        note(thrown, step.nameFor(input[position]), Blame.on(input[position], position));
        if (!(step instanceof ElementRule)) {
          return false;
        }
        byElementRules.add(new Refused(step, position));
      }
    }
    return true;
  }

  private void judgeEach(Patch load) {
    for (int nth = 0; nth < load.newcomers(); nth++) {
      Puts puts = new Puts(1, /* backwards= */ false);
      puts.insert(list.contents().size(), load.newcomer(nth), load.positionInInput(nth));
      judge(
          puts.toPatch(null),
          /* ofWhole= */ false,
          Blame.on(load.newcomer(nth), load.positionInInput(nth)));
    }
    if (!list.contents().isEmpty()) {
      list.store(
          new Patch(Splices.of(0, list.contents().toArray(), Splices.NOTHING), Cause.CLEAR), null);
    }
  }

  /**
   * Makes a change on trial under the rules of one kind. One element stays if it passes. A whole
   * load never does, since a rule may have handed out its instance.
   */
  private void judge(Patch patch, boolean ofWhole, Blame ifThrown) {
    Outcome outcome = new Lenient(patch);
    Runnable judge =
        () -> {
          for (ListRule rule : rules.listRules()) {
            try {
              if (rule.isOfWhole() == ofWhole) {
                rule.check(outcome);
              }
            } catch (Exception | AssertionError thrown) {
              note(thrown, rule.text(), ifThrown);
            }
          }
          if (ofWhole || include(ifThrown.position())) {
            throw new TakenBack();
          }
        };
    try {
      if (patch.isEmpty()) {
        judge.run();
      } else {
        list.store(patch, judge);
      }
    } catch (TakenBack expected) {
      // What was wrong is noted.
    }
  }

  /** Lets a rule go on after a broken pair or group. */
  private final class Lenient extends Outcome {
    private final IntUnaryOperator numbering;

    Lenient(Patch patch) {
      super(Audit.this.list, patch, checks);
      this.numbering = patch.numbering();
    }

    @Override
    IntUnaryOperator numbering() {
      return numbering;
    }

    @Override
    void require(
        ListRule rule,
        RuleBody body,
        Object instance,
        @Nullable Object argument,
        Supplier<Blame> blame) {
      try {
        super.require(rule, body, instance, argument, blame);
      } catch (Exception | AssertionError thrown) {
        note(thrown, rule.text(), blame.get());
      }
    }
  }

  @Override
  public void note(Throwable thrown, String rule, Blame blame) {
    found.add(
        new Found(blame.position(), rules.violations().from(thrown, list.instance(), rule, blame)));
    if (blame.position() != Patch.NO_POSITION) {
      refused.set(blame.position());
    }
  }

  @Override
  public boolean include(int position) {
    return position != Patch.NO_POSITION && refused.get(position);
  }

  @Override
  public boolean include(ElementRule rule, int position) {
    return byElementRules.contains(new Refused(rule, position));
  }
}
