package dev.listsmith.list;

import dev.listsmith.query.finder.Runner;
import dev.listsmith.query.finder.Source;
import org.jspecify.annotations.Nullable;

/** What a generated method calls when it is not a plain forward. */
public abstract class Handler extends Runner {
  /** Racing readers may see a successor late, which does no harm: it gives the same answers. */
  private Runner current = this;

  protected abstract @Nullable Object run(GuardedList list, @Nullable Object[] arguments);

  @Override
  public final @Nullable Object apply(Source list, @Nullable Object[] arguments) {
    return run((GuardedList) list, arguments);
  }

  /** What to call: this handler, or the runner that has taken its place. */
  final Runner current() {
    return current;
  }

  /** Has generated code call a quicker runner from now on, which the JIT can inline there. */
  protected final void giveWayTo(Runner successor) {
    current = successor;
  }
}
