package dev.listsmith.query.filter;

import dev.listsmith.query.value.Range;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** An operator bound to its arguments: a test of one property's value. */
public interface Matcher {
  boolean test(@Nullable Object value);

  /**
   * The index keys to look under: the equality key of each value that matches, with null for a null
   * value. The result itself is null if they cannot be listed. For most types every value under
   * these keys matches; see {@code Values.isKeyedExactly}.
   */
  default @Nullable Collection<@Nullable Object> keys() {
    return null;
  }

  /** The index key to look under, if {@link #keys} has just one and that is not null. */
  default @Nullable Object key() {
    return null;
  }

  /** The range of exactly the index keys that match, if there is one. */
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
