package dev.listsmith.live;

import dev.listsmith.change.Route;
import java.util.Comparator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The test and the order of a view. If either throws, this notes the <em>culprits</em>: the element
 * or the pair that it was given. While those are in the source, one call shows whether the view
 * still fails, where working it out anew would read the whole source at each change.
 */
public final class Criteria {
  private final Predicate<Object> test;
  private final Comparator<Object> order;

  private @Nullable Object culprit;

  /** Null if it was the test that threw. */
  private @Nullable Object comparedWith;

  Criteria(Predicate<Object> test, Comparator<Object> order) {
    this.test = test;
    this.order = order;
  }

  boolean test(Object element) {
    try {
      return test.test(element);
    } catch (Throwable thrown) {
      culprit = element;
      throw thrown;
    }
  }

  int compare(Object one, Object other) {
    try {
      return order.compare(one, other);
    } catch (Throwable thrown) {
      culprit = one;
      comparedWith = other;
      throw thrown;
    }
  }

  /** Whether a change of the source leaves the culprits, if there are any, where they are. */
  @SuppressWarnings("ReferenceEquality") // an equal element may not throw
  public boolean culpritsOutlast(Route change) {
    for (Object leaving : change.splices().leaving()) {
      if (leaving == culprit || leaving == comparedWith) {
        return false;
      }
    }
    return true;
  }

  /** Makes the call that threw once more, if any did. */
  public void retryCulprits() {
    if (culprit != null && comparedWith != null) {
      int unused = order.compare(culprit, comparedWith);
    } else if (culprit != null) {
      boolean unused = test.test(culprit);
    }
  }
}
