package dev.listsmith.query.name;

import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Property;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the paths that can be read at a place in a name, by where they end. */
final class PathReader {
  // Each cost outweighs any number of those below it.
  private static final long UNKNOWN_LETTER = 1L << 48;

  /** The cost of a step into members, or of a sort option: any reading without them comes first. */
  static final long YIELDS = 1L << 32;

  private static final long STEP = 1L << 16;
  private static final long OTHER_CASE = 1;

  private record Place(int at, TypeRef owner, int depth, boolean forced, boolean members) {
    // Written out for the same reason as those of TypeRef: a quicker first use.

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place that
          && at == that.at
          && owner.equals(that.owner)
          && depth == that.depth
          && forced == that.forced
          && members == that.members;
    }

    @Override
    public int hashCode() {
      return Objects.hash(at, owner, depth, forced);
    }
  }

  private final String name;
  private final Schema schema;

  private final Map<Place, Map<Integer, Readings<String>>> known = new HashMap<>();
  private final Map<TypeRef, Map<String, Property>> properties = new HashMap<>();
  private final Map<String, List<String>> spellings = new HashMap<>();

  PathReader(String name, Schema schema) {
    this.name = name;
    this.schema = schema;
  }

  /** The paths of conditions. */
  Map<Integer, Readings<String>> at(int at) {
    return at(at, /* members= */ true);
  }

  /**
   * The paths of sorts and aggregates. One through a collection is read only so that it can be
   * refused by name. On a lenient type its words may instead be a property of a subtype.
   */
  Map<Integer, Readings<String>> ofValuesAt(int at) {
    return at(at, /* members= */ !schema.lenient());
  }

  private Map<Integer, Readings<String>> at(int at, boolean members) {
    Set<String> allowed = schema.allowed();
    if (allowed == null) {
      return read(new Place(at, schema.element(), 1, true, members));
    }
    Map<Integer, Readings<String>> paths = new TreeMap<>();
    for (String path : allowed) {
      for (String spelling : spellings.computeIfAbsent(path, schema::spellings)) {
        readAllowed(path, spelling, at, paths);
      }
    }
    if (schema.lenient()) {
      // Read unknown words too, so that the refusal can quote them. The element class is not
      // consulted, so the message cannot reveal a property that is off the list.
      readUnknown(new Place(at, TypeRef.OBJECT, 1, true, members), paths);
    }
    return paths;
  }

  private void readAllowed(
      String path, String spelling, int start, Map<Integer, Readings<String>> paths) {
    int end = start;
    long cost = -STEP;
    for (String step : Path.split(spelling)) {
      int at = end > start && name.startsWith("_", end) ? end + 1 : end;
      end = Spelling.afterProperty(name, at, step);
      if (end < 0) {
        return;
      }
      cost += STEP + spellingCost(at, end, step);
    }
    endingAt(paths, end).offer(cost, path);
  }

  private Map<Integer, Readings<String>> read(Place place) {
    Map<Integer, Readings<String>> paths = known.get(place);
    if (paths != null) {
      return paths;
    }
    paths = new TreeMap<>();
    int at = place.at();
    for (Map.Entry<String, Property> entry :
        properties.computeIfAbsent(place.owner(), schema::propertiesOf).entrySet()) {
      int end = Spelling.afterProperty(name, at, entry.getKey());
      if (end >= 0) {
        Property property = entry.getValue();
        TypeRef type = Schema.typeOf(property, place.owner());
        follow(
            property.name(),
            spellingCost(at, end, entry.getKey()),
            new Place(end, type, place.depth() + 1, false, place.members()),
            true,
            paths);
      }
    }
    if (Schema.isOpen(place.owner()) || (schema.lenient() && place.forced())) {
      readUnknown(place, paths);
    }
    known.put(place, paths);
    return paths;
  }

  /** With no class to consult, any run of words may be a property. The shortest is the best. */
  private void readUnknown(Place place, Map<Integer, Readings<String>> paths) {
    int at = place.at();
    for (int end = at + 1;
        end <= name.length() && Character.isLetterOrDigit(name.charAt(end - 1));
        end++) {
      if (Spelling.isBoundary(name, end)) {
        String step = Words.decapitalize(name.substring(at, end));
        follow(
            step,
            UNKNOWN_LETTER * (end - at),
            new Place(end, TypeRef.OBJECT, place.depth() + 1, false, place.members()),
            false,
            paths);
      }
    }
  }

  /** Offers a step as a whole path, and as the start of longer ones. */
  private void follow(
      String step, long cost, Place next, boolean mayRunOn, Map<Integer, Readings<String>> paths) {
    endingAt(paths, next.at()).offer(cost, step);
    boolean forced = name.startsWith("_", next.at());
    if (next.depth() <= Path.MOST_STEPS && (forced || mayRunOn)) {
      int at = next.at() + (forced ? 1 : 0);
      TypeRef owner = next.owner();
      // The bound is for a type that holds its own kind, as a file's path does.
      for (int level = 0; owner != null && level <= Path.MOST_STEPS; level++) {
        Readings<String> stepping = new Readings<>();
        stepping.offer(cost + STEP + level * YIELDS, step);
        read(new Place(at, owner, next.depth(), forced, next.members()))
            .forEach(
                (end, rest) ->
                    endingAt(paths, end)
                        .offer(stepping, rest, (first, more) -> first + "." + more));
        owner = next.members() ? Schema.memberOf(owner) : null;
      }
    }
  }

  private long spellingCost(int at, int end, String property) {
    String written = name.substring(at, end);
    // An underscore forces a step wherever a step can be read, even if a property is spelled so.
    long underscores = written.contains("_") ? 2 * STEP : 0;
    return underscores + (written.equals(Words.capitalize(property)) ? 0 : OTHER_CASE);
  }

  private static Readings<String> endingAt(Map<Integer, Readings<String>> paths, int end) {
    return paths.computeIfAbsent(end, unused -> new Readings<>());
  }
}
