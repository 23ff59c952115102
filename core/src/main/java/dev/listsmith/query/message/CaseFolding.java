package dev.listsmith.query.message;

import java.util.Locale;

/** Takes the case out of text, in the same way in every locale. */
public final class CaseFolding {
  private CaseFolding() {}

  /** Two texts fold to the same one exactly when {@link String#equalsIgnoreCase} holds. */
  public static String fold(String text) {
    return isAscii(text) ? text.toLowerCase(Locale.ROOT) : letterByLetter(text);
  }

  private static boolean isAscii(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits < 0x80;
  }

  private static String letterByLetter(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int letter = text.codePointAt(i);
      folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter)));
      i += Character.charCount(letter);
    }
    return folded.toString();
  }
}
