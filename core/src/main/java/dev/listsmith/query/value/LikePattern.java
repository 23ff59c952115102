package dev.listsmith.query.value;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import java.util.Arrays;

/**
 * A pattern of SQL's {@code LIKE}. However long it is, matching takes at most the square of the
 * length of the text.
 */
public final class LikePattern {
  private static final int ANY_RUN = -1;
  private static final int ANY_ONE = -2;

  private final int[] symbols;

  public LikePattern(String pattern) {
    int[] letters = pattern.codePoints().toArray();
    int count = 0;
    int next = 0;
    while (next < letters.length) {
      int letter = letters[next++];
      if (letter == '\\' && next == letters.length) {
        throw new Mismatch(
            "the Like pattern "
                + Words.quote(pattern)
                + " ends in a backslash. Write two for a backslash itself.");
      }
      if (letter == '%' && count > 0 && letters[count - 1] == ANY_RUN) {
        continue; // it says no more than the one before, and would cost a step for each text
      }
      letters[count++] =
          switch (letter) {
            case '%' -> ANY_RUN;
            case '_' -> ANY_ONE;
            case '\\' -> letters[next++];
            default -> letter;
          };
    }
    symbols = Arrays.copyOf(letters, count);
  }

  /**
   * Whether a stretch of a pattern stands for just its own characters. A surrogate does not, since
   * a pattern never matches half of a pair.
   */
  public static boolean isLiteral(String pattern, int from, int to) {
    for (int i = from; i < to; i++) {
      char symbol = pattern.charAt(i);
      if (symbol == '%' || symbol == '_' || symbol == '\\' || Character.isSurrogate(symbol)) {
        return false;
      }
    }
    return true;
  }

  /** Only the latest {@code %} is ever retried, since it can absorb what an earlier one could. */
  public boolean matches(String text) {
    int symbol = 0;
    int at = 0;
    int retrySymbol = -1;
    int retryAt = 0;
    while (at < text.length()) {
      int letter = text.codePointAt(at);
      if (symbol < symbols.length && symbols[symbol] == ANY_RUN) {
        retrySymbol = ++symbol;
        retryAt = at;
      } else if (symbol < symbols.length
          && (symbols[symbol] == letter || symbols[symbol] == ANY_ONE)) {
        symbol++;
        at += Character.charCount(letter);
      } else if (retrySymbol >= 0) {
        symbol = retrySymbol;
        retryAt = text.offsetByCodePoints(retryAt, 1);
        at = retryAt;
      } else {
        return false;
      }
    }
    while (symbol < symbols.length && symbols[symbol] == ANY_RUN) {
      symbol++;
    }
    return symbol == symbols.length;
  }
}
