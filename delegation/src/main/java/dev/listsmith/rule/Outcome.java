package dev.listsmith.rule;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Splices;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link ListRule} judges: a list as a change would leave it, and that change. */
public class Outcome implements Runnable {
  final RuledList list;

  /**
   * Null for an append of one element, until a rule asks. That is the commonest change, and most
   * rules need too little of its patch to pay for making it.
   */
  private @Nullable Patch patch;

  private final Checks checks;

  public Outcome(RuledList list, @Nullable Patch patch, Checks checks) {
    this.list = list;
    this.patch = patch;
    this.checks = checks;
  }

  /** Runs each rule. */
  @Override
  public final void run() {
    checks.judge(this);
  }

  public final Patch patch() {
    if (patch == null) {
      patch =
          Patch.insertion(positionOfFirstNewcomer(), new Object[] {firstNewcomer()}, Cause.SINGLE);
    }
    return patch;
  }

  final int newcomers() {
    return patch == null ? 1 : patch.newcomers();
  }

  final Object firstNewcomer() {
    return patch == null ? list.contents().get(positionOfFirstNewcomer()) : patch.newcomer(0);
  }

  final int positionOfFirstNewcomer() {
    return patch == null ? list.contents().size() - 1 : patch.positionOf(0);
  }

  final Cause cause() {
    return patch == null ? Cause.SINGLE : patch.cause();
  }

  /** The object of the declared type, which shows the outcome. */
  public final Object instance() {
    return list.instance();
  }

  /** The elements, to be read at once and not changed. They are a table if they have indexes. */
  public final List<Object> elements() {
    return isRecheck() && list.indexedTable() == null
        ? Arrays.asList(patch().splices().entering()) // a wrapped list has been read already
        : list.contents();
  }

  final boolean isRecheck() {
    return cause().request() == Cause.Request.RECHECK;
  }

  /**
   * The splices that a rule of the whole must judge. A query's result was never judged by such
   * rules, so at its first change all that it holds counts as entering.
   */
  final Splices touched() {
    return list.isPartial()
        ? Splices.of(0, Splices.NOTHING, elements().toArray())
        : patch().splices();
  }

  /** See {@link Patch#numbering}. */
  IntUnaryOperator numbering() {
    return patch().numbering();
  }

  final Violations violations() {
    return checks.rules.violations();
  }

  /** The exception to throw. */
  public final RuntimeException refusal(ListRule rule, Blame blame) {
    return violations().of(instance(), rule.text(), blame);
  }

  /**
   * Refuses the change unless the user's code holds. A rule that asks in this way goes on to its
   * next question where all faults are wanted.
   */
  void require(
      ListRule rule,
      RuleBody body,
      Object instance,
      @Nullable Object argument,
      Supplier<Blame> blame) {
    if (!RuleBody.holds(body.call(instance, argument))) {
      throw refusal(rule, blame.get());
    }
  }

  /** Blames one newcomer, and names what it clashes with, if anything. */
  public final Blame blameOn(int nth, @Nullable Object other) {
    return new Blame(patch().newcomer(nth), patch().positionInInput(nth), other, "");
  }

  /** Blames the change, and so its element if it is about just one. */
  public final Blame blameOnChange() {
    Object blamed = null;
    if (patch().newcomers() == 1 && !isRecheck()) {
      blamed = patch().newcomer(0);
    } else if (patch().newcomers() == 0 && patch().departed().length == 1) {
      blamed = patch().departed()[0];
    }
    Blame blame = Blame.on(blamed, Patch.NO_POSITION);
    return list.isBeingMade() && patch().isEmpty()
        ? blame.saying(
            " It is empty: make it with its first elements, or let the rule accept none.")
        : blame;
  }
}
