package dev.listsmith.query.name;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The words of a name. A word ends wherever no lower-case letter follows. */
public final class Spelling {
  private Spelling() {}

  /** Checks the length, and turns snake_case into camelCase. There, {@code __} forces a step. */
  public static String camelCase(String name) {
    if (name.length() > Schema.LONGEST_NAME) {
      throw new Mismatch(
          "a name has at most "
              + Schema.LONGEST_NAME
              + " characters, found "
              + name.length()
              + ".");
    }
    int firstWord = firstWordLength(name);
    if (firstWord == 0 || !name.startsWith("_", firstWord) || name.endsWith("_")) {
      return name;
    }
    StringBuilder camel = new StringBuilder();
    for (String word : name.split("_", -1)) {
      camel.append(camel.isEmpty() ? word : word.isEmpty() ? "_" : Words.capitalize(word));
    }
    return camel.toString();
  }

  public static int firstWordLength(String name) {
    int length = 0;
    while (!isBoundary(name, length)) {
      length++;
    }
    return length;
  }

  /** Where a keyword ends, if it stands at the given place as whole words; or else -1. */
  public static int after(String name, int at, String keyword) {
    int end = at + keyword.length();
    return at >= 0 && name.startsWith(keyword, at) && isBoundary(name, end) ? end : -1;
  }

  /** The names that come of putting another word or dotted path at each place where one stands. */
  public static List<String> replacing(String name, String found, String meant) {
    String words =
        Arrays.stream(meant.split("\\.", -1)).map(Words::capitalize).collect(Collectors.joining());
    List<String> names = new ArrayList<>();
    for (int at = 0; at < name.length(); at++) {
      int end = afterProperty(name, at, found.replace('.', '_'));
      if (end >= 0) {
        names.add(name.substring(0, at) + words + name.substring(end));
      }
    }
    names.removeIf(name::equals);
    return names;
  }

  static boolean isBoundary(String name, int at) {
    return at == name.length() || !Character.isLowerCase(name.charAt(at));
  }

  /** As {@link #after}, for a property: its case and its underscores need not be kept. */
  static int afterProperty(String name, int at, String property) {
    int end = at;
    for (int i = 0; i < property.length(); i++) {
      if (name.regionMatches(true, end, property, i, 1)) {
        end++;
      } else if (property.charAt(i) != '_') {
        return -1;
      }
    }
    return end > at && isBoundary(name, end) ? end : -1;
  }
}
