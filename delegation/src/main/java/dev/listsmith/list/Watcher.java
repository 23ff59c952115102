package dev.listsmith.list;

import dev.listsmith.change.Report;
import dev.listsmith.rule.Listener;
import org.jspecify.annotations.Nullable;

/** One watch on a whole list or a live view. Once it is closed it holds on to neither. */
public final class Watcher {
  private record Open(RootList watched, Audience audience, Listener listener) {}

  private volatile @Nullable Open open;

  Watcher(RootList watched, Audience audience, Listener listener) {
    open = new Open(watched, audience, listener);
  }

  /** As {@link Listener#tell}, of whatever a change of the origin means for the watched list. */
  @Nullable Throwable hear(@Nullable Report ofOrigin, @Nullable Throwable earlier) {
    Open still = open;
    if (still == null) {
      return earlier;
    }
    Report report = still.watched instanceof LiveList view ? view.report() : ofOrigin;
    return report == null ? earlier : still.listener.tell(report, earlier);
  }

  /** It waits for the lock, so that no other thread is still telling it afterwards. */
  public void close() {
    Open was = open;
    if (was == null) {
      return;
    }
    open = null;
    was.audience.remove(this);
    try {
      boolean unused = was.watched.atomically(() -> true);
    } catch (RuntimeException fromCallersLock) {
      // The watch is closed all the same, and closing is promised not to throw.
    }
  }
}
