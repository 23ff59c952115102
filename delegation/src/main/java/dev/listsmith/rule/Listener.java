package dev.listsmith.rule;

import dev.listsmith.change.Report;
import org.jspecify.annotations.Nullable;

/** Is told of each change after it is made. */
public interface Listener {
  void changed(Report change);

  /**
   * Tells it without letting it stop those that come after.
   *
   * @param earlier the first thing that another has thrown, if any has
   * @return the first thing that was thrown, with any other suppressed
   */
  default @Nullable Throwable tell(Report change, @Nullable Throwable earlier) {
    try {
      changed(change);
    } catch (Throwable thrown) {
      if (earlier == null || earlier == thrown) {
        return thrown;
      }
      earlier.addSuppressed(thrown);
    }
    return earlier;
  }
}
