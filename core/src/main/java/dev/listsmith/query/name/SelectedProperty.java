package dev.listsmith.query.name;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers a name such as {@code findDistinctCityByBrand}, which selects a property as SQL does. A
 * finder gives whole elements, so the message spells out the calls that give that property.
 */
final class SelectedProperty {
  private SelectedProperty() {}

  /** The fault of a name that has a property or its plural at a place; null for any other name. */
  static @Nullable Mismatch in(String name, int at, Subject subject, Schema schema, Nouns nouns) {
    if (subject.verb().changes() || subject.verb() == Verb.EXISTS) {
      return null;
    }
    Map<Integer, Readings<String>> paths = new PathReader(name, schema).at(at);
    for (int end = at + 1; end <= name.length(); end++) {
      String words = name.substring(at, end);
      String rest = name.substring(end);
      if (rest.startsWith("By")
          || rest.startsWith("OrderBy")
          || (rest.isEmpty() && subject.distinct())) {
        String path =
            paths.containsKey(end) ? paths.get(end).values().get(0) : singularOf(words, schema);
        if (path != null && schema.conditionPath(path).isKnown()) {
          return new Mismatch(
              Words.quote(words)
                  + " has no meaning after "
                  + Words.quote(name.substring(0, at))
                  + ": a finder gives whole elements. "
                  + advice(path, rest, subject, nouns));
        }
      }
    }
    return null;
  }

  private static @Nullable String singularOf(String words, Schema schema) {
    return schema.names().stream()
        .filter(property -> Words.isPlural(words, property))
        .findFirst()
        .orElse(null);
  }

  private static String advice(String path, String rest, Subject subject, Nouns nouns) {
    String finder =
        "find"
            + (subject.last()
                ? "Last"
                : subject.top() == Subject.NO_LIMIT ? "" : "Top" + subject.top())
            + rest;
    String found = rest.isEmpty() ? "" : finder + "(...).";
    String declare = rest.isEmpty() ? "" : finder + " to return " + nouns.collection();
    if (path.contains(".")) {
      // Only a direct property has a plural.
      return (rest.isEmpty() ? "Stream them" : "Stream the result of " + finder + "(...)")
          + ", and map each to its "
          + path
          + ".";
    }
    String plural = Words.plurals(path).get(0) + "()";
    return "Write "
        + found
        + plural
        + (subject.verb() == Verb.COUNT ? ".size()" : "")
        + ", and declare "
        + (declare.isEmpty() ? "" : declare + " and ")
        + plural
        + " to return a "
        + (subject.distinct() ? "Set." : "List.");
  }
}
