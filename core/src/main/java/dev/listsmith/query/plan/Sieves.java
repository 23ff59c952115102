package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.value.Numbers;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tests of a {@link KeyScan}. Each lets through every value that counts as the same as a given
 * one in a unique key and, rarely, another.
 */
final class Sieves {
  private Sieves() {}

  /** For a value of a property of the boxed type. */
  @SuppressWarnings("JavaUtilDate") // a user's key may be one
  static Matcher of(Object value, Class<?> type, boolean ignoreCase) {
    Class<?> own = value.getClass();
    if (Numbers.isWhole(type)) {
      return new SameWhole(((Number) value).longValue());
    } else if (type == Double.class || type == Float.class) {
      return new SameFraction(((Number) value).doubleValue());
    } else if (value instanceof CharSequence) {
      return new SameText(value.toString(), ignoreCase);
    } else if (value instanceof BigDecimal decimal) {
      return other ->
          other instanceof BigDecimal same ? decimal.compareTo(same) == 0 : other instanceof Number;
    } else if (value instanceof Number number) {
      Matcher sameValue = new SameFraction(number.doubleValue());
      return other -> other instanceof Number && (other.getClass() != own || sameValue.test(other));
    } else if (value instanceof Date date) {
      long time = date.getTime();
      return other ->
          other instanceof Date same ? same.getTime() == time : other instanceof Instant;
    } else if (own.isArray()) {
      return other ->
          other != null && (other.getClass() != own || Objects.deepEquals(value, other));
    }
    // The key of a Date is an Instant, and that of an array is a List.
    return other ->
        value.equals(other)
            || (other != null
                && other.getClass() != own
                && (other instanceof Date || other.getClass().isArray()));
  }

  /** Lets through what any of some sieves for one property does. */
  static Matcher anyOf(Matcher[] sieves) {
    if (sieves.length == 1) {
      return sieves[0];
    } else if (sieves.length > 0 && sieves[0] instanceof SameWhole) {
      return new AnyWhole(sieves);
    }
    return value -> {
      for (Matcher sieve : sieves) {
        if (sieve.test(value)) {
          return true;
        }
      }
      return false;
    };
  }

  private static final class AnyWhole implements Matcher.OfWhole {
    private final long[] wanted;

    /** A bit for the hash of each, so that most other numbers are compared with none. */
    private final long marks;

    AnyWhole(Matcher[] sieves) {
      long marked = 0;
      wanted = new long[sieves.length];
      for (int i = 0; i < wanted.length; i++) {
        wanted[i] = ((SameWhole) sieves[i]).expected();
        marked |= markOf(wanted[i]);
      }
      marks = marked;
    }

    static long markOf(long value) {
      return 1L << ((value * 0x9E3779B97F4A7C15L) >>> 58);
    }

    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Number number && testWhole(number.longValue());
    }

    @Override
    public boolean testWhole(long value) {
      if ((marks & markOf(value)) != 0) {
        for (long each : wanted) {
          if (each == value) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private record SameWhole(long expected) implements Matcher.OfWhole {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Number number && testWhole(number.longValue());
    }

    @Override
    public boolean testWhole(long value) {
      return value == expected;
    }
  }

  private record SameFraction(double expected) implements Matcher.OfDouble {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Number number && testDouble(number.doubleValue());
    }

    @Override
    public boolean testDouble(double value) {
      return value == expected || (Double.isNaN(value) && Double.isNaN(expected));
    }
  }

  private record SameText(String expected, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      if (value instanceof String text) {
        return ignoreCase ? expected.equalsIgnoreCase(text) : expected.equals(text);
      }
      return value instanceof CharSequence text && (ignoreCase || expected.contentEquals(text));
    }
  }
}
