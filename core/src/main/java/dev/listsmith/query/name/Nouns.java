package dev.listsmith.query.name;

import dev.listsmith.query.value.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a finder may call the things that it finds. */
public record Nouns(String element, String collection) {
  Set<String> all() {
    Set<String> nouns = new LinkedHashSet<>();
    for (String noun : List.of(element, collection)) {
      nouns.add(noun);
      nouns.addAll(Words.plurals(noun));
    }
    return nouns;
  }
}
