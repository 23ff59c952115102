package dev.listsmith.query.table;

/**
 * Collects the elements that a loop has marked, with one bit for each.
 *
 * <p>A loop that only sets bits stores nothing and calls nothing. So the JIT reads a query's
 * arguments once, and not for each element, and often needs no branch at all. The result is then
 * made at its final size.
 */
public final class Marks {

  /** The elements that one {@code long} has room for. Its lowest bit stands for the first. */
  public static final int IN_A_WORD = Long.SIZE;

  private static final Object[] NONE = {};

  private Marks() {}

  /** Room for the marks of so many elements, which must be one or more. */
  public static long[] wordsFor(int size) {
    return new long[(size - 1) / IN_A_WORD + 1];
  }

  /** Where the elements of a word end, given where they start and how many there are in all. */
  public static int endOfWord(int from, int size) {
    return from + Math.min(IN_A_WORD, size - from);
  }

  /** The marked elements among the first of a table. */
  public static Object[] pick(Table table, long word) {
    if (word == 0) {
      return NONE;
    }
    Object[] picked = new Object[Long.bitCount(word)];
    copy(table, 0, word, picked, 0);
    return picked;
  }

  /** The marked elements of a table. */
  public static Object[] pick(Table table, long[] words) {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    Object[] picked = new Object[count];
    int filled = 0;
    for (int i = 0; filled < count; i++) {
      if (words[i] == -1) {
        table.copyTo(i * IN_A_WORD, picked, filled, IN_A_WORD);
        filled += IN_A_WORD;
      } else {
        filled = copy(table, i * IN_A_WORD, words[i], picked, filled);
      }
    }
    return picked;
  }

  private static int copy(Table table, int from, long word, Object[] into, int at) {
    int filled = at;
    for (long left = word; left != 0; left &= left - 1) {
      into[filled++] = table.at(from + Long.numberOfTrailingZeros(left));
    }
    return filled;
  }
}
