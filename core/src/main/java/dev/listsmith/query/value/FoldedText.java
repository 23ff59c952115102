package dev.listsmith.query.value;

import dev.listsmith.query.message.CaseFolding;

/**
 * A text to look for in others, whatever their case. The answers are those of {@linkplain
 * CaseFolding#fold folding} both, but the other text is folded as it is read, and never copied.
 *
 * @param hasSurrogates whether a letter may take two chars. Then the other text is copied after all
 */
public record FoldedText(String folded, boolean hasSurrogates) {
  /** The bit in which the two cases of an ASCII letter differ. */
  private static final int CASE_BIT = 0x20;

  private static final int LAST_ASCII = 0x7F;

  public static FoldedText of(String text) {
    char[] letters = new char[text.length()];
    for (int i = 0; i < letters.length; i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return new FoldedText(CaseFolding.fold(text), true);
      }
      letters[i] = fold(text.charAt(i));
    }
    return new FoldedText(new String(letters), false);
  }

  public boolean starts(String text) {
    return hasSurrogates
        ? CaseFolding.fold(text).startsWith(folded)
        : text.length() >= folded.length() && isAt(text, 0);
  }

  public boolean ends(String text) {
    return hasSurrogates
        ? CaseFolding.fold(text).endsWith(folded)
        : text.length() >= folded.length() && isAt(text, text.length() - folded.length());
  }

  public boolean isIn(String text) {
    if (hasSurrogates || folded.isEmpty()) {
      return CaseFolding.fold(text).contains(folded);
    }
    int first = folded.charAt(0) | CASE_BIT;
    int last = text.length() - folded.length();
    for (int at = 0; at <= last; at++) {
      char letter = text.charAt(at);
      if (((letter | CASE_BIT) == first || letter > LAST_ASCII) && isAt(text, at)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAt(String text, int at) {
    for (int i = 0; i < folded.length(); i++) {
      if (fold(text.charAt(at + i)) != folded.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static char fold(char letter) {
    return letter > LAST_ASCII
        ? Character.toLowerCase(Character.toUpperCase(letter))
        : Character.toLowerCase(letter);
  }
}
