package dev.listsmith.query.filter;

import dev.listsmith.query.value.Range;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** An operator bound to its arguments: a test of one property's value. */
public interface Matcher {
  boolean test(@Nullable Object value);

  /**
   * The distinct keys of the values that match, if they can be listed. Null is a key. Where the
   * type is keyed exactly, every value with such a key matches.
   */
  default @Nullable Collection<@Nullable Object> keys() {
    return null;
  }

  /** The range of exactly the keys that match, if there is one. */
  default @Nullable Range range() {
    return null;
  }

  /** Can test a whole number of any width without boxing it. */
  interface OfWhole extends Matcher {
    boolean testWhole(long value);
  }

  /** Can test a {@code double} without boxing it. */
  interface OfDouble extends Matcher {
    boolean testDouble(double value);
  }
}
