package dev.listsmith.rule;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import java.util.Arrays;
import java.util.List;

/** What a {@link ListRule} judges: a list as a change would leave it, and that change. */
public record Outcome(RuledList list, Patch patch, Checks checks) implements Runnable {
  /** Runs each {@link ListRule}. */
  @Override
  public void run() {
    checks.judge(this);
  }

  /** The object of the declared type, which shows the outcome. */
  public Object instance() {
    return list.instance();
  }

  /** The elements, to be read at once and not changed. They are a table if they have indexes. */
  public List<Object> elements() {
    return isRecheck() && list.indexedTable() == null
        ? Arrays.asList(patch.splices().entering()) // a wrapped list has been read already
        : list.contents();
  }

  public boolean isRecheck() {
    return patch.cause().request() == Cause.Request.RECHECK;
  }

  /**
   * The exception that blames one newcomer.
   *
   * @param advice sentences to end the message with, each after a space
   */
  public RuntimeException refusal(ListRule rule, int nth, String advice) {
    return checks
        .rules
        .violations()
        .of(rule.text(), patch.newcomer(nth), patch.positionInInput(nth), advice);
  }

  /** The exception that blames the change, and so its element if it is about just one. */
  public RuntimeException refusal(ListRule rule) {
    Object blamed = null;
    if (patch.newcomers() == 1 && !isRecheck()) {
      blamed = patch.newcomer(0);
    } else if (patch.newcomers() == 0 && patch.departed().length == 1) {
      blamed = patch.departed()[0];
    }
    String advice =
        list.isBeingMade() && patch.isEmpty()
            ? " It is empty: make it with its first elements, or let the rule accept none."
            : "";
    return checks.rules.violations().of(rule.text(), blamed, Patch.NO_POSITION, advice);
  }
}
