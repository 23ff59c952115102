package dev.listsmith.query.message;

import java.util.Collection;
import java.util.function.Supplier;

/**
 * Prints a user's object inside the message of an exception. Its {@code toString} may give
 * megabytes, which would flood a log, or may throw, which would hide the exception being made.
 */
public final class Excerpt {
  /** Three of these, and the words between them, stay under 4,000 characters. */
  private static final int LONGEST = 1_000;

  /** This many members of a collection already print as more than {@link #brief} shows. */
  private static final int MOST_MEMBERS = 64;

  private Excerpt() {}

  /** The start of what {@code toString} gives, or the name of the value's class if that throws. */
  public static String of(Object value) {
    return Words.cut(print(() -> value, value.getClass().getName() + " "), LONGEST);
  }

  /** One short line, for a value that may come from outside, in a message that names its class. */
  public static String brief(Object value) {
    return Words.shorten(print(() -> firstMembers(value), ""));
  }

  private static Object firstMembers(Object value) {
    return value instanceof Collection<?> many && many.size() > MOST_MEMBERS
        ? many.stream().limit(MOST_MEMBERS).toList()
        : value;
  }

  private static String print(Supplier<Object> value, String beforeFailure) {
    try {
      return String.valueOf(value.get().toString());
    } catch (Throwable thrown) { // objects that print one another end in a StackOverflowError
      return beforeFailure + "(its toString threw " + thrown.getClass().getSimpleName() + ")";
    }
  }
}
