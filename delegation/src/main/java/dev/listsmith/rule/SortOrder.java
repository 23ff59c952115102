package dev.listsmith.rule;

import dev.listsmith.SortedBy;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.plan.ColumnReader;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.ListOrder;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The order of {@code @SortedBy}: a comparator, and the rule that each element keeps it with the
 * next.
 */
public final class SortOrder implements ListRule, Comparator<Object> {
  private final Path[] paths;
  private final ColumnReader[] readers;
  private final boolean[] descending;
  private final Set<String> indexedPaths;
  private final NeighbourRule rule;

  private SortOrder(Path[] paths, boolean[] descending, Set<String> indexedPaths) {
    this(paths, ColumnReader::shared, descending, indexedPaths);
  }

  private SortOrder(
      Path[] paths,
      Function<Path, ColumnReader> reading,
      boolean[] descending,
      Set<String> indexedPaths) {
    this.paths = paths;
    this.readers = Arrays.stream(paths).map(reading).toArray(ColumnReader[]::new);
    this.descending = descending;
    this.indexedPaths = indexedPaths;
    String keys = RuleSite.inWords(List.of(paths));
    this.rule =
        new NeighbourRule(
            keys.isEmpty() ? "sorted" : "sorted by " + keys, this::isInOrder, Groups.ONE);
  }

  static SortOrder read(SortedBy declared, RuleSite site) {
    String[] keys = declared.value();
    if (keys.length == 0) {
      Path itself = site.itself().preferring(Values::hasOrder);
      if (!Values.hasOrder(itself.type().boxed()) && itself.type().raw() != Object.class) {
        site.fault(itself.type() + " is not Comparable. Name the properties to sort by.");
      }
      return new SortOrder(new Path[] {itself}, new boolean[1], site.indexedPaths());
    }
    Path[] paths = new Path[keys.length];
    boolean[] descending = new boolean[keys.length];
    Set<String> named = new HashSet<>();
    for (int i = 0; i < keys.length; i++) {
      String[] words = keys[i].strip().split("\\s+", 2);
      paths[i] = site.orderedPath(words[0]);
      descending[i] = words.length == 2 && words[1].equalsIgnoreCase("desc");
      if (words.length == 2 && !descending[i] && !words[1].equalsIgnoreCase("asc")) {
        site.fault(Words.quote(words[1]) + " is no direction. After a path, write asc or desc.");
      } else if (!named.add(words[0])) {
        site.fault(words[0] + " is named twice, so the second has no effect. Remove it.");
      }
    }
    return new SortOrder(paths, descending, site.indexedPaths());
  }

  /** The order among a type's rules, as far as queries may search by it; or null. */
  public static @Nullable ListOrder among(List<ListRule> rules) {
    for (ListRule rule : rules) {
      if (rule instanceof SortOrder order) {
        List<SortKey> unpromised = new ArrayList<>();
        for (Path path : order.paths) {
          if (order.indexedPaths.contains(path.toString())) {
            break;
          }
          unpromised.add(new SortKey(path.toString(), order.descending[unpromised.size()]));
        }
        return ListOrder.of(order.paths[0], unpromised);
      }
    }
    return null;
  }

  private Boolean isInOrder(Object instance, @Nullable Object neighbours) {
    Object[] two = (Object[]) Objects.requireNonNull(neighbours);
    return compare(two[0], two[1]) <= 0;
  }

  @Override
  public int compare(Object a, Object b) {
    try {
      for (int i = 0; i < paths.length; i++) {
        int order = descending[i] ? readers[i].compare(b, a) : readers[i].compare(a, b);
        if (order != 0) {
          return order;
        }
      }
      return 0;
    } catch (Mismatch unordered) {
      throw new QueryException(text() + ": " + unordered.reason());
    }
  }

  /**
   * Whether a list is in order and can only leave it by a change, which {@link #check} would see.
   * It takes one pass to learn that it is so, and the table remembers.
   */
  boolean isCertainOf(RuledList list) {
    Table table = list.indexedTable();
    if (table == null || table.isKnownInOrder()) {
      return table != null;
    }
    for (int i = 0; i < table.size(); i++) {
      if (!isFixedOn(table.get(i)) || (i > 0 && compare(table.get(i - 1), table.get(i)) > 0)) {
        return false;
      }
    }
    table.setKnownInOrder(true);
    return true;
  }

  /** Whether an element's keys cannot change, or are promised not to. */
  private boolean isFixedOn(Object element) {
    for (Path path : paths) {
      if (!indexedPaths.contains(path.toString()) && !path.isFixedOn(element)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void addTo(List<ListRule> earlier, RuleSite site) {
    for (ListRule each : earlier) {
      if (each instanceof SortOrder other) {
        if (!text().equals(other.text()) || !Arrays.equals(descending, other.descending)) {
          site.fault(
              "the type has another @SortedBy, and a list has one order. Make them the same, or remove one.");
        }
        return;
      }
    }
    earlier.add(this);
  }

  @Override
  public String text() {
    return rule.text();
  }

  @Override
  public void check(Outcome outcome) {
    Object[] entering = outcome.patch().splices().entering();
    Table table = outcome.list.indexedTable();
    if (entering.length == 0 && !outcome.list.isPartial() && !outcome.isRecheck()) {
      return; // a removal disorders nothing, even in a list that an ORM loaded out of order
    } else if (entering.length == 0 && table != null && table.isKnownInOrder()) {
      return;
    }
    rule.check(outcome);
    // A recheck has just compared all neighbours, and nothing can take that back.
    if (table != null && (table.isKnownInOrder() || outcome.isRecheck())) {
      table.setKnownInOrder(areFixed(entering));
    }
  }

  private boolean areFixed(Object[] elements) {
    for (Object element : elements) {
      if (!isFixedOn(element)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public SortOrder direct() {
    return new SortOrder(
        paths, path -> ColumnReader.shared(path).direct(), descending, indexedPaths);
  }

  @Override
  public boolean isOfWhole() {
    return true;
  }
}
