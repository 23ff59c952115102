package dev.listsmith.guard;

import org.jspecify.annotations.Nullable;

/**
 * What a generated method calls when it is not a plain forward. It picks the form that fits its
 * parameters.
 */
public abstract class Handler {
  /** Racing readers may see a successor late, which does no harm: it gives the same answers. */
  private Handler current = this;

  public abstract @Nullable Object run(GuardedList list, @Nullable Object[] arguments);

  public @Nullable Object runWith(GuardedList list, @Nullable Object argument) {
    return run(list, new Object[] {argument});
  }

  /** The handler to call: this one, or the one that has taken its place. */
  final Handler current() {
    return current;
  }

  /** Has generated code call a quicker handler from now on. */
  protected final void giveWayTo(Handler successor) {
    current = successor;
  }
}
