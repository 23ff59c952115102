package dev.listsmith.query.name;

import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.filter.SortKey.Nulls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses the keys after {@code OrderBy}. It backtracks, but reads each place only once. */
final class OrderParser {
  private final String name;
  private final PathReader paths;
  private final boolean readsOptions;
  private final Map<Integer, Readings<List<SortKey>>> known = new HashMap<>();

  /**
   * Makes one.
   *
   * @param readsOptions false to take IgnoreCase and NullsLast for words like any other
   */
  OrderParser(String name, PathReader paths, boolean readsOptions) {
    this.name = name;
    this.paths = paths;
    this.readsOptions = readsOptions;
  }

  /** Reads {@code (path [IgnoreCase] [Asc|Desc] [NullsFirst|NullsLast])+} up to the end. */
  Readings<List<SortKey>> keys(int at) {
    Readings<List<SortKey>> found = known.get(at);
    if (found == null) {
      found = new Readings<>();
      for (Map.Entry<Integer, Readings<String>> path : paths.ofValuesAt(at).entrySet()) {
        afterPath(path.getKey(), path.getValue(), found);
      }
      known.put(at, found);
    }
    return found;
  }

  private void afterPath(int at, Readings<String> path, Readings<List<SortKey>> found) {
    int folded = readsOptions ? Math.max(after(at, "IgnoreCase"), after(at, "IgnoringCase")) : -1;
    int beforeDirection = Math.max(at, folded);
    int desc = after(beforeDirection, "Desc");
    int end = Math.max(beforeDirection, Math.max(desc, after(beforeDirection, "Asc")));
    // Without a word after its path, nothing shows where a key ends.
    if (end > at || end == name.length()) {
      offer(path, new SortKey("", desc >= 0, folded >= 0, Nulls.LEAST), end, found);
    }
    int first = after(end, "NullsFirst");
    int placed = Math.max(first, after(end, "NullsLast"));
    if (readsOptions && placed >= 0) {
      Nulls nulls = first >= 0 ? Nulls.FIRST : Nulls.LAST;
      offer(path, new SortKey("", desc >= 0, folded >= 0, nulls), placed, found);
    }
  }

  private void offer(Readings<String> path, SortKey words, int end, Readings<List<SortKey>> found) {
    found.offer(
        words.hasOptions() ? path.costing(PathReader.YIELDS) : path,
        end == name.length() ? Readings.of(List.of()) : keys(end),
        (key, rest) -> Tail.prepend(words.withPath(key), rest));
  }

  private int after(int at, String keyword) {
    return Spelling.after(name, at, keyword);
  }
}
