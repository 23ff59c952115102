package dev.listsmith.query.name;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of a finder's name before {@code By}.
 *
 * @param top the number after {@code First} or {@code Top}, 1 if there is none, 0 if it is out of
 *     range, or {@link #NO_LIMIT}
 * @param plural whether the words ask for many results, as {@code All}, {@code Top3} and a plural
 *     noun do
 */
public record Subject(
    Verb verb, boolean all, boolean one, boolean distinct, int top, boolean plural) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  private static final Pattern WORDS =
      Pattern.compile("(All|One)?(Distinct)?(?:(First|Top)([0-9]*))?");

  /** Whether a name starts as a finder's does, whatever follows its {@code By}. */
  public static boolean isFollowedByBy(String name, Verb verb, Nouns nouns) {
    return read(name, verb, nouns).keySet().stream()
        .anyMatch(end -> Spelling.after(name, end, "By") >= 0);
  }

  /** Each way to read the start of a name, by where it ends. */
  static Map<Integer, Subject> read(String name, Verb verb, Nouns nouns) {
    Map<Integer, Subject> subjects = new TreeMap<>();
    int start = verb.word().length();
    Matcher words = WORDS.matcher(name).region(start, name.length());
    int longest = words.lookingAt() ? words.end() : start;
    // A noun may start with one of these words, so each shorter run of them is tried too.
    for (int end = start; end <= longest; end++) {
      boolean inNumber = end < longest && Character.isDigit(name.charAt(end));
      if (!inNumber && Spelling.isBoundary(name, end) && words.region(start, end).matches()) {
        subjects.put(end, of(verb, words, false));
        for (String noun : nouns.all()) {
          int afterNoun = Spelling.afterProperty(name, end, noun);
          if (afterNoun >= 0) {
            subjects.put(afterNoun, of(verb, words, !noun.equals(nouns.element())));
          }
        }
      }
    }
    return subjects;
  }

  private static Subject of(Verb verb, Matcher words, boolean pluralNoun) {
    boolean all = "All".equals(words.group(1));
    boolean one = "One".equals(words.group(1));
    boolean distinct = words.group(2) != null;
    String digits = words.group(4);
    boolean numbered = digits != null && !digits.isEmpty();
    int top = digits == null ? NO_LIMIT : 1;
    if (numbered) {
      BigInteger number = new BigInteger(digits);
      top =
          number.signum() > 0 && number.compareTo(BigInteger.valueOf(NO_LIMIT)) < 0
              ? number.intValue()
              : 0;
    }
    return new Subject(
        verb,
        all,
        one,
        distinct,
        top,
        !one && (all || numbered || (digits == null && (distinct || pluralNoun))));
  }
}
