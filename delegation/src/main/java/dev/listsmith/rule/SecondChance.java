package dev.listsmith.rule;

import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs an element rule that reads the list, and excuses an element that it refuses if that passes
 * against all the others. Only a refusal that stands is made into an exception, since making one
 * may run the user's {@code @OnViolation} method.
 */
final class SecondChance {
  private final RuledList list;
  private final Supplier<Object[]> elements;

  /** Whether other threads may be reading the list, so that it cannot show other elements. */
  private final boolean isShared;

  /** Made when the first element is refused. */
  private @Nullable Table all;

  private SecondChance(RuledList list, Supplier<Object[]> elements, boolean isShared) {
    this.list = list;
    this.elements = elements;
    this.isShared = isShared;
  }

  static SecondChance inChange(RuledList list, List<Object> outcome) {
    return new SecondChance(list, outcome::toArray, /* isShared= */ false);
  }

  static SecondChance inRecheck(RuledList list, Object[] contents) {
    return new SecondChance(list, contents::clone, /* isShared= */ true);
  }

  /**
   * Throws unless an element passes at the first try, or against all the others.
   *
   * @param shown what the list shows at the first try; null for its own elements
   * @param at where the element stands among all
   * @param position what a violation gives as its position
   */
  void require(ElementRule rule, @Nullable Table shown, Object element, int at, int position) {
    try {
      if (shown == null
          ? rule.holdsFor(list.instance(), element)
          : holds(rule, list, shown, element)) {
        return;
      }
    } catch (Exception | AssertionError thrown) {
      if (passesAgainstOthers(rule, at)) {
        return;
      }
      throw thrown;
    }
    if (!passesAgainstOthers(rule, at)) {
      throw rule.refusal(list.instance(), element, position);
    }
  }

  private boolean passesAgainstOthers(ElementRule rule, int at) {
    Table others = all != null ? all : Table.owning(elements.get());
    all = others;
    Object element = others.get(at);
    others.delete(at);
    try {
      return isShared ? holdsOnAResult(rule, others, element) : holds(rule, list, others, element);
    } catch (Exception | AssertionError refused) {
      return false; // the first refusal is the one to report
    } finally {
      others.insert(at, element);
    }
  }

  private boolean holdsOnAResult(ElementRule rule, Table others, Object element) {
    RuledList result =
        ((ListReader) rule.body())
            .listOf()
            .apply(list.readOnlyResult(Table.owning(Splices.NOTHING)));
    // A new instance has fields of its own, and must not pass for that reason.
    return result.changing(() -> holds(rule, result, others, element) && rule.hasRead(result));
  }

  private static boolean holds(ElementRule rule, RuledList list, Table shown, Object element) {
    boolean[] holds = {false};
    list.showing(shown, () -> holds[0] = rule.holdsFor(list.instance(), element));
    return holds[0];
  }
}
