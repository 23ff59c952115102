package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import org.jspecify.annotations.Nullable;

/**
 * What must hold of the whole collection: an {@code @Invariant} with no parameter. The user's code
 * reads the collection through its ordinary methods, so the list shows it the outcome of a change
 * before that change is final.
 *
 * @param overlooked whether release 1.0 failed to run it, so that a {@link Waiver} covers it
 */
public record CollectionRule(String text, Body body, boolean overlooked, Violations violations)
    implements ChangeRule {
  /** The user's code. */
  public interface Body {
    boolean holds(Object instance);

    /** The same code, in a form that the JIT can inline where it is a constant. */
    default Body direct() {
      return this;
    }
  }

  @Override
  public void checkChange(RuledList list, Patch patch) {
    list.showOutcomeOf(patch);
    checkOutcome(list, causeOf(patch));
  }

  @Override
  public void checkEntry(
      RuledList list, int from, int to, Object entering, @Nullable ChangeRule kept) {}

  @Override
  public void checkOutcome(RuledList list, @Nullable Object cause) {
    if (!body.holds(list.instance())) {
      throw violations.of(text, cause, Patch.NO_POSITION, "");
    }
  }

  @Override
  public CollectionRule direct() {
    return new CollectionRule(text, body.direct(), overlooked, violations);
  }

  /** The element to blame, if the change is about just one. */
  private static @Nullable Object causeOf(Patch patch) {
    Object[] added = patch.added();
    Object[] blamed = added.length > 0 ? added : patch.removed();
    return blamed.length == 1 ? blamed[0] : null;
  }

  @Override
  public void checkContents(RuledList list, Object[] contents, boolean waived) {
    if (!list.isPartial() && !(waived && overlooked) && !body.holds(list.instance())) {
      String advice =
          list.isBeingMade()
              ? " It is empty: make it with its first elements, or let the rule accept none."
              : "";
      throw violations.of(text, null, Patch.NO_POSITION, advice);
    }
  }
}
