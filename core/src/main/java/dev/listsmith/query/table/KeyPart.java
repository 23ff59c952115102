package dev.listsmith.query.table;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Moments;
import dev.listsmith.query.value.Values;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property of an index's key.
 *
 * @param declared whether the user has promised, with {@code @Indexed}, that it does not change
 */
public record KeyPart(Path path, Filing filing, boolean ignoreCase, boolean declared) {
  /** What a value is filed under. */
  public enum Filing {
    /** Its {@link Values#key}, which is what a matcher asks for. */
    KEY,
    /** Its {@link Values#distinctKey}, for a rule whose key may hold foreign numbers or dates. */
    DISTINCT_KEY,
    /** Itself: an element, or a number with an order of its own, which its key would lose. */
    ITSELF
  }

  Class<?> type() {
    return path.type().boxed();
  }

  Object keyOf(Object value) {
    if (filing == Filing.KEY) {
      return Values.key(value, ignoreCase);
    } else if (filing == Filing.ITSELF) {
      return value;
    }
    Object key = Values.distinctKey(value, type(), ignoreCase);
    // A stored collection may hold this beside the Timestamp of its instant, and must still open.
    return Moments.isFineSubclassOfTimestamp(value) ? List.of(key) : key;
  }

  /**
   * Equal for parts that may share an index. A path that text names through an abstract accessor
   * refuses some classes, and must do so whether or not code has had the same property indexed.
   */
  String id() {
    return this + " as " + filing + (path.isKnown() ? "" : ", by each class");
  }

  @Override
  public String toString() {
    return path + (ignoreCase ? " ignoring case" : "");
  }

  /**
   * False only if two values have different keys, or one has none. It is quick for the usual types.
   */
  public boolean mayBeSame(@Nullable Object value, @Nullable Object other) {
    if (value == null || other == null) {
      return false;
    } else if (value instanceof String text && other instanceof String otherText) {
      return ignoreCase ? text.equalsIgnoreCase(otherText) : text.equals(otherText);
    } else if (value instanceof BigDecimal decimal && other instanceof BigDecimal otherDecimal) {
      return decimal.compareTo(otherDecimal) == 0;
    }
    return keyOf(value).equals(keyOf(other));
  }
}
