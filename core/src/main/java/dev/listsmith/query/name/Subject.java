package dev.listsmith.query.name;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The words of a finder's name before {@code By}.
 *
 * @param top the number after {@code First} or {@code Top}, 1 if there is none, 0 if it is out of
 *     range, or {@link #NO_LIMIT}
 * @param plural whether the words ask for many results, as {@code All}, {@code Top3} and a plural
 *     noun do
 * @param last whether the one result is the last match, and not the first
 */
public record Subject(
    Verb verb, boolean all, boolean one, boolean distinct, int top, boolean plural, boolean last) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  private static final Pattern WORDS =
      Pattern.compile("(All|One)?(Distinct)?(?:(First|Top)([0-9]*))?");

  /** Whether a name starts as a finder's does, whatever follows its {@code By}. */
  public static boolean isFollowedByBy(String name, Verb verb, Nouns nouns) {
    return read(name, verb, nouns).keySet().stream()
        .anyMatch(end -> Spelling.after(name, end, "By") >= 0);
  }

  /**
   * The subject of a name that has nothing after its {@code By}, as {@code findTop9By}; else null.
   */
  public static @Nullable Subject beforeBareBy(String name, Verb verb, Nouns nouns) {
    Map<Integer, Subject> subjects = read(name, verb, nouns);
    return name.endsWith("By") && !subjects.containsKey(name.length()) // a noun may end so
        ? subjects.get(name.length() - "By".length())
        : null;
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
    readLast(name, verb, nouns, subjects);
    return subjects;
  }

  /**
   * Adds the readings of {@code Last [noun]}. They yield to a noun that is spelled so. Without a
   * {@code By} there are none, since a name such as "get_last" may be an element's lookup key.
   */
  private static void readLast(
      String name, Verb verb, Nouns nouns, Map<Integer, Subject> subjects) {
    int end = Spelling.after(name, verb.word().length(), "Last");
    if (end >= 0 && name.contains("By")) {
      subjects.putIfAbsent(end, lastOf(verb, false));
      for (String noun : nouns.all()) {
        int afterNoun = Spelling.afterProperty(name, end, noun);
        if (afterNoun >= 0) {
          subjects.putIfAbsent(afterNoun, lastOf(verb, !noun.equals(nouns.element())));
        }
      }
    }
  }

  private static Subject lastOf(Verb verb, boolean pluralNoun) {
    return new Subject(verb, false, false, false, 1, pluralNoun, /* last= */ true);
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
        !one && (all || numbered || (digits == null && (distinct || pluralNoun))),
        /* last= */ false);
  }
}
