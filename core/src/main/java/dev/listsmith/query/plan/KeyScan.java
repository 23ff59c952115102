package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.scan.Scan;
import dev.listsmith.query.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Looks through a list for the holder of a unique key that has no index.
 *
 * <p>Making each element's key would allocate and hash. Instead its values are compared as they
 * are, in what becomes the loop that a user would write. The comparison only {@linkplain Sieves
 * sifts}: unless it {@linkplain #isExact is exact}, the caller has the last word.
 */
public final class KeyScan {
  public static final int NONE = -1;
  public static final int SEVERAL = -2;

  private final Path[] paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;
  private final boolean exact;

  private final Scan scan;

  public KeyScan(List<Path> paths, boolean ignoreCase) {
    this.paths = paths.toArray(new Path[0]);
    this.types = new Class<?>[paths.size()];
    List<Node.Leaf> leaves = new ArrayList<>();
    boolean allExact = true;
    for (Path path : paths) {
      Class<?> type = path.type().boxed();
      allExact &=
          Numbers.isWhole(type) || (type == String.class && !ignoreCase) || type == UUID.class;
      types[leaves.size()] = type;
      Filter.Clause clause = new Filter.Clause(path.toString(), Operator.EQUALS, false, ignoreCase);
      leaves.add(new Node.Leaf(clause, path, leaves.size(), leaves.size()));
    }
    this.ignoreCase = ignoreCase;
    this.exact = allExact;
    this.scan = new Scan(new Node.Branch(/* all= */ true, List.copyOf(leaves)));
  }

  /** Whether an element that passes the sieves of another is certain to have its key. */
  public boolean isExact() {
    return exact;
  }

  /** The position of the one element that passes the sieves of another, NONE or SEVERAL. */
  public int soleMatch(Object element, Object[] elements, int size) {
    Matcher[] sieves = sievesFor(element);
    int first = sieves == null ? NONE : scan.next(elements, 0, size, sieves);
    return sieves == null || first < 0 || scan.next(elements, first + 1, size, sieves) < 0
        ? first
        : SEVERAL;
  }

  /** The position of the first element in a range that passes some sieves, or a negative number. */
  public int next(Object[] elements, int from, int to, Matcher[] sieves) {
    return scan.next(elements, from, to, sieves);
  }

  /** One for each part of an element's key. Null if a part is, since such a key never clashes. */
  Matcher @Nullable [] sievesFor(Object element) {
    Matcher[] sieves = new Matcher[paths.length];
    for (int i = 0; i < sieves.length; i++) {
      Object value = paths[i].value(element);
      if (value == null) {
        return null;
      }
      sieves[i] = Sieves.of(value, types[i], ignoreCase);
    }
    return sieves;
  }

  /** Sieves that let through the key of any of some elements. They are never exact. */
  public Matcher[] sievesForAny(Object[] elements) {
    List<Matcher[]> ofEach = new ArrayList<>(elements.length);
    for (Object element : elements) {
      Matcher[] sieves = sievesFor(element);
      if (sieves != null) {
        ofEach.add(sieves);
      }
    }
    Matcher[] joined = new Matcher[paths.length];
    for (int part = 0; part < joined.length; part++) {
      Matcher[] ofPart = new Matcher[ofEach.size()];
      for (int i = 0; i < ofPart.length; i++) {
        ofPart[i] = ofEach.get(i)[part];
      }
      joined[part] = Sieves.anyOf(ofPart);
    }
    return joined;
  }
}
