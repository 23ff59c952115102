package dev.listsmith.query.name;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a finder does with its matches. */
public enum Verb {
  FIND,
  GET,
  READ,
  QUERY,
  SEARCH,
  STREAM,
  COUNT,
  EXISTS,
  DELETE,
  REMOVE,
  UPDATE;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** Whether it changes the collection. */
  public boolean changes() {
    return this == DELETE || this == REMOVE || this == UPDATE;
  }

  public String word() {
    return word;
  }

  /** The verb that a name starts with, as a whole word. */
  public static @Nullable Verb of(String name) {
    for (Verb verb : values()) {
      if (Spelling.after(name, 0, verb.word()) >= 0) {
        return verb;
      }
    }
    return null;
  }
}
