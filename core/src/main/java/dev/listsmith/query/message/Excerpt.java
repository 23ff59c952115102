package dev.listsmith.query.message;

/**
 * Prints a user's object inside the message of an exception. Its {@code toString} may give
 * megabytes, which would flood a log, or may throw, which would hide the exception being made.
 */
public final class Excerpt {
  /** Three of these, and the words between them, stay under 4,000 characters. */
  private static final int LONGEST = 1_000;

  private Excerpt() {}

  /** The start of what {@code toString} gives, or the name of the value's class if that throws. */
  public static String of(Object value) {
    String text;
    try {
      text = String.valueOf(value.toString());
    } catch (Throwable thrown) { // objects that print one another end in a StackOverflowError
      text =
          value.getClass().getName()
              + " (its toString threw "
              + thrown.getClass().getSimpleName()
              + ")";
    }
    if (text.length() <= LONGEST) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(LONGEST - 1));
    return text.substring(0, splitsPair ? LONGEST - 1 : LONGEST) + "...";
  }
}
