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
    return hasNaN()
        || (low != null
            && high != null
            && !isBelow(Values.compareToBound(low, high), lowIncluded && highIncluded));
  }

  public boolean hasNaN() {
    return (low != null && Numbers.isNaN(low)) || (high != null && Numbers.isNaN(high));
  }

  /** For a range with no NaN for a bound. */
  public boolean contains(Object value) {
    return !Numbers.isNaN(value) && !startsAfter(value) && !endsBefore(value);
  }

  public boolean startsAfter(Object value) {
    return low != null && isBelow(Values.compareToBound(value, low), !lowIncluded);
  }

  public boolean endsBefore(Object value) {
    return high != null && !isBelow(Values.compareToBound(value, high), highIncluded);
  }

  private static boolean isBelow(int order, boolean orEqual) {
    return order < 0 || (orEqual && order == 0);
  }
}
