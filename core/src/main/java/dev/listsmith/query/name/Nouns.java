package dev.listsmith.query.name;

import dev.listsmith.query.message.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a finder may call the things that it finds. */
public record Nouns(String element, String collection, Set<String> all) {
  public static Nouns of(String element, String collection) {
    Set<String> all = new LinkedHashSet<>();
    for (String noun : List.of(element, collection)) {
      all.add(noun);
      all.addAll(Words.plurals(noun));
    }
    return new Nouns(element, collection, all);
  }
}
