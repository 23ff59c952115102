package dev.listsmith.query.value;

import org.jspecify.annotations.Nullable;

/** An interval of values. A null bound is no bound. Null and NaN are in no range. */
public record Range(
    @Nullable Object low, boolean lowIncluded, @Nullable Object high, boolean highIncluded) {

  /** The texts that start with a prefix. */
  public static Range startingWith(String prefix) {
    int last = prefix.length() - 1;
    while (last >= 0 && prefix.charAt(last) == Character.MAX_VALUE) {
      last--;
    }
    String next = last < 0 ? null : prefix.substring(0, last) + (char) (prefix.charAt(last) + 1);
    return new Range(prefix, true, next, false);
  }

  public boolean isEmpty() {
    if ((low != null && Numbers.isNaN(low)) || (high != null && Numbers.isNaN(high))) {
      return true;
    }
    return low != null && high != null && !before(low, high, lowIncluded && highIncluded);
  }

  /** For a range that is not empty. */
  public boolean contains(Object value) {
    return !Numbers.isNaN(value)
        && (low == null || before(low, value, lowIncluded))
        && (high == null || before(value, high, highIncluded));
  }

  private static boolean before(Object a, Object b, boolean orEqual) {
    int order = Values.compare(a, b);
    return order < 0 || (orEqual && order == 0);
  }
}
