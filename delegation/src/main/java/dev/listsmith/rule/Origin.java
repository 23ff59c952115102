package dev.listsmith.rule;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The violation behind an exception of the user's own, which need not keep it. With this, JSON and
 * forms still report the rule and the place.
 */
public record Origin(String rule, int position) {
  private static final Map<Throwable, Origin> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  public static void note(Throwable own, Origin origin) {
    KNOWN.put(own, origin);
  }

  /** Null unless an {@code @OnViolation} method made the exception. */
  public static @Nullable Origin of(Throwable thrown) {
    return KNOWN.get(thrown);
  }
}
