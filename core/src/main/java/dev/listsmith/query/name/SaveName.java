package dev.listsmith.query.name;

import org.jspecify.annotations.Nullable;

/**
 * A name of the form {@code save [All] [By key]}.
 *
 * @param key the words after {@code By}; empty if there are none
 */
public record SaveName(boolean all, String key) {
  /** Reads a name of that form; gives null for any other. */
  public static @Nullable SaveName of(String written) {
    String name = Spelling.camelCase(written);
    int afterSave = Spelling.after(name, 0, "save");
    int afterAll = Spelling.after(name, afterSave, "All");
    int end = Math.max(afterSave, afterAll);
    int afterBy = Spelling.after(name, end, "By");
    if (end == name.length()) {
      return new SaveName(afterAll >= 0, "");
    }
    return afterBy < 0 || afterBy == name.length()
        ? null
        : new SaveName(afterAll >= 0, name.substring(afterBy));
  }

  public String verb() {
    return all ? "saveAll" : "save";
  }
}
