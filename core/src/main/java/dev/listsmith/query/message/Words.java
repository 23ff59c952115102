package dev.listsmith.query.message;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** English for names and messages: capitals, plurals and "Did you mean". */
public final class Words {
  private static final int LONGEST_QUOTE = 100;
  private static final int MOST_CHOICES = 12;
  private static final Map<String, String> IRREGULAR_PLURALS =
      Map.ofEntries(
          Map.entry("person", "people"),
          Map.entry("child", "children"),
          Map.entry("index", "indices"),
          Map.entry("shelf", "shelves"),
          Map.entry("leaf", "leaves"),
          Map.entry("man", "men"));

  private Words() {}

  public static String capitalize(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** As JavaBeans does: {@code Title} gives {@code title}, but {@code ISBN} stays. */
  public static String decapitalize(String word) {
    boolean acronym = word.length() > 1 && Character.isUpperCase(word.charAt(1));
    return word.isEmpty() || acronym
        ? word
        : Character.toLowerCase(word.charAt(0)) + word.substring(1);
  }

  /** Drops case and underscores, so that camelCase and snake_case compare as equal. */
  public static String loose(String name) {
    return CaseFolding.fold(name).replace("_", "");
  }

  /** The ways to write a name in the plural, the usual one first. */
  public static List<String> plurals(String name) {
    List<String> plurals = new ArrayList<>();
    String lower = CaseFolding.fold(name);
    if (lower.endsWith("y")
        && lower.length() > 1
        && "aeiou".indexOf(lower.charAt(lower.length() - 2)) < 0) {
      plurals.add(name.substring(0, name.length() - 1) + "ies");
    } else if (lower.endsWith("s")
        || lower.endsWith("x")
        || lower.endsWith("z")
        || lower.endsWith("ch")
        || lower.endsWith("sh")) {
      plurals.add(name + "es");
    }
    plurals.add(name + "s");
    if (lower.endsWith("o")) {
      plurals.add(name + "es");
    }
    for (Map.Entry<String, String> irregular : IRREGULAR_PLURALS.entrySet()) {
      String one = irregular.getKey();
      if (lower.endsWith(one)) {
        plurals.add(
            name.substring(0, name.length() - one.length() + 1)
                + irregular.getValue().substring(1));
      }
    }
    return plurals;
  }

  /** Whether one name is a plural of the other, in either camelCase or snake_case. */
  public static boolean isPlural(String plural, String singular) {
    return plurals(loose(singular)).contains(loose(plural));
  }

  /** A sentence with the nearest choice, or else with the choices; empty if there are none. */
  public static String suggest(String found, Collection<String> choices) {
    String nearest = nearest(found, choices);
    return nearest != null ? didYouMean(nearest) : chooseFrom(choices);
  }

  static String chooseFrom(Collection<String> choices) {
    List<String> shown = choices.stream().distinct().limit(MOST_CHOICES).toList();
    String end = choices.size() > MOST_CHOICES ? ", ..." : ".";
    return shown.isEmpty() ? "" : " Choose from " + String.join(", ", shown) + end;
  }

  /** A sentence that offers a choice; empty for null. */
  static String didYouMean(@Nullable String choice) {
    return choice == null ? "" : " Did you mean " + quote(choice) + "?";
  }

  /** The choice that is fewest edits away, if it is near enough to be a slip of the pen. */
  public static @Nullable String nearest(String found, Collection<String> choices) {
    return near(found, choices).stream().findFirst().orElse(null);
  }

  /** The choices that are near enough to be a slip of the pen, the nearest first. */
  public static List<String> near(String found, Collection<String> choices) {
    String wanted = loose(found);
    int slips = wanted.length() <= 4 ? 1 : wanted.length() <= 6 ? 2 : 3;
    return choices.stream()
        .distinct()
        .filter(choice -> Math.abs(loose(choice).length() - wanted.length()) <= slips)
        .map(choice -> Map.entry(choice, distance(wanted, loose(choice))))
        .filter(choice -> choice.getValue() <= slips)
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int substituted = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(substituted, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }

  public static String count(int number, String noun) {
    return number + " " + (number == 1 ? noun : plurals(noun).get(0));
  }

  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** A message about a name or a path, which is quoted if there would be nothing to see. */
  public static String about(String subject, String reason) {
    return (subject.isBlank() ? quote(subject) : shorten(subject)) + ": " + reason;
  }

  /** Keeps text from outside to one short line of a message. */
  public static String shorten(String text) {
    return cut(text, LONGEST_QUOTE).replace("\n", "\\n").replace("\r", "\\r");
  }

  /** The start of a text that is too long, with "..." after it. No surrogate pair is split. */
  static String cut(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(longest - 1));
    return text.substring(0, splitsPair ? longest - 1 : longest) + "...";
  }
}
