package dev.listsmith.rule;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The violation behind an exception of the user's own, which need not keep it. With this, JSON and
 * forms still report the rule and the place.
 */
public record Origin(String rule, int position) {
  private static final Map<Thrown, Origin> KNOWN = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Throwable> COLLECTED = new ReferenceQueue<>();

  /** An exception by identity, since two that are equal may come of different violations. */
  private static final class Thrown extends WeakReference<Throwable> {
    private final int hash;

    Thrown(Throwable thrown, @Nullable ReferenceQueue<Throwable> queue) {
      super(thrown, queue);
      this.hash = System.identityHashCode(thrown);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Throwable own = get();
      return this == other || (own != null && other instanceof Thrown that && that.refersTo(own));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  public static void note(Throwable own, Origin origin) {
    while (COLLECTED.poll() instanceof Thrown gone) {
      KNOWN.remove(gone);
    }
    KNOWN.put(new Thrown(own, COLLECTED), origin);
  }

  /** Null unless an {@code @OnViolation} method made the exception. */
  public static @Nullable Origin of(Throwable thrown) {
    return KNOWN.get(new Thrown(thrown, null));
  }
}
