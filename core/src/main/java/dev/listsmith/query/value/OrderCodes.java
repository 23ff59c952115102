package dev.listsmith.query.value;

import dev.listsmith.query.message.CaseFolding;
import java.time.LocalDate;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Some values, made quick to compare with one another. The order is that of {@link Values#compare}.
 *
 * <p>If the values are all of one common class, each gets a <em>code</em>: a {@code long} such that
 * a lesser code means a lesser value. Most comparisons of a sort then touch no object. The code of
 * a number, an enum or a date says all there is to say. That of a text holds its first letters, so
 * texts with the same code are still compared in full.
 */
public final class OrderCodes {
  /** The code of a text has a byte for each letter, and this is the greatest. */
  private static final int LAST_LETTER = 0xFF;

  private final @Nullable Object[] values;
  private final long[] codes;

  /** Whether values with the same code are equal. */
  private final boolean exact;

  private final boolean byCompareTo;
  private final boolean nullIsGreatest;

  /**
   * Which values have had their case folded; null if case counts. Most texts are told apart by
   * their codes, and never need to be.
   */
  private final boolean @Nullable [] folded;

  /**
   * Takes over an array. Text of any class is read once, here.
   *
   * @param nullIsGreatest whether null comes after every value, and not before
   */
  public OrderCodes(@Nullable Object[] values, boolean nullIsGreatest, boolean ignoreCase) {
    long ofNull = nullIsGreatest ? Long.MAX_VALUE : Long.MIN_VALUE;
    this.nullIsGreatest = nullIsGreatest;
    if (ignoreCase) {
      readTexts(values); // even an enum's order gives way to that of its text
    }
    Class<?> type = commonClass(values);
    this.values = values;
    this.folded = ignoreCase ? new boolean[values.length] : null;
    this.codes = new long[values.length];
    this.byCompareTo = type == String.class || Values.isOrderedByCompareTo(type);
    boolean decisive = hasExactCode(type);
    if (decisive || type == String.class) {
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        codes[i] = value == null ? ofNull : codeOf(value, ignoreCase);
        decisive &= value == null || codes[i] != ofNull;
      }
    } else if (!byCompareTo) {
      readTexts(values);
    }
    this.exact = decisive;
  }

  private static void readTexts(@Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] instanceof String) && values[i] instanceof CharSequence text) {
        values[i] = text.toString();
      }
    }
  }

  /** Compares the values at two places of the array. */
  public int compare(int a, int b) {
    long first = codes[a];
    long second = codes[b];
    if (first != second) {
      return first < second ? -1 : 1;
    }
    return exact ? 0 : compareInFull(valueAt(a), valueAt(b));
  }

  private @Nullable Object valueAt(int place) {
    if (folded != null && !folded[place]) {
      folded[place] = true;
      if (values[place] instanceof String text) {
        values[place] = CaseFolding.fold(text);
      }
    }
    return values[place];
  }

  @SuppressWarnings("unchecked") // both are of a class that is comparable with itself
  private int compareInFull(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return nullIsGreatest ? Values.compare(b, a) : Values.compare(a, b);
    }
    return byCompareTo ? ((Comparable<Object>) a).compareTo(b) : Values.compare(a, b);
  }

  /** The class of all the values that are not null, or else Object. */
  private static Class<?> commonClass(@Nullable Object[] values) {
    Class<?> common = null;
    for (Object value : values) {
      if (value != null && value.getClass() != common) {
        Class<?> own =
            value instanceof Enum<?> named ? named.getDeclaringClass() : value.getClass();
        if (common != null && own != common) {
          return Object.class;
        }
        common = own;
      }
    }
    return common == null ? Object.class : common;
  }

  private static boolean hasExactCode(Class<?> type) {
    return Numbers.isWhole(type)
        || type == Double.class
        || type == Float.class
        || type == LocalDate.class
        || type == Date.class
        || type.getSuperclass() == Enum.class;
  }

  @SuppressWarnings({"JavaUtilDate", "EnumOrdinal"}) // the ordinal is an enum's order
  private static long codeOf(Object value, boolean ignoreCase) {
    if (value instanceof String text) {
      return of(text, ignoreCase);
    } else if (value instanceof Long whole) {
      return whole;
    } else if (value instanceof Integer whole) {
      return whole;
    } else if (value instanceof Double floating) {
      return of(floating);
    } else if (value instanceof Enum<?> named) {
      return named.ordinal();
    } else if (value instanceof LocalDate day) {
      return (day.getYear() * 16L + day.getMonthValue()) * 32 + day.getDayOfMonth();
    }
    return value instanceof Number small ? of(small.doubleValue()) : ((Date) value).getTime();
  }

  /** The code of a double. The two zeros have the same one, and NaN has the greatest. */
  public static long of(double value) {
    long bits = Double.doubleToLongBits(value + 0.0); // -0.0 + 0.0 is 0.0
    return bits ^ ((bits >> 63) & Long.MAX_VALUE); // the bits of negative numbers run backwards
  }

  /** The double that has a code. */
  public static double doubleOf(long code) {
    return Double.longBitsToDouble(code ^ ((code >> 63) & Long.MAX_VALUE));
  }

  private static long of(String text, boolean ignoreCase) {
    long code = 0;
    int letters = Math.min(text.length(), Long.BYTES);
    for (int i = 0; i < letters; i++) {
      char written = text.charAt(i);
      int letter = Math.min(ignoreCase ? FoldedText.fold(written) : written, LAST_LETTER);
      code |= (long) letter << (Long.SIZE - Byte.SIZE * (i + 1));
      if (letter == LAST_LETTER) {
        break; // it stands for many letters, so those after it cannot decide
      }
    }
    return code + Long.MIN_VALUE; // so that the codes compare as signed numbers
  }
}
