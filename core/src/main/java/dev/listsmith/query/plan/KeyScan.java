package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.runtime.Handles;
import dev.listsmith.query.runtime.Invoker;
import dev.listsmith.query.scan.Loops;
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
 * are, in a {@link Scan}, which becomes the loop that a user would write. The comparison only
 * sifts: it lets through every value that has the same key and, unless it is {@linkplain
 * Sifter#isExact exact}, rarely another.
 */
public final class KeyScan {
  private final Path[] paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;
  private final Scan scan;
  private final Sifter sifter;

  public KeyScan(List<Path> paths, boolean ignoreCase) {
    this.paths = paths.toArray(new Path[0]);
    this.types = new Class<?>[paths.size()];
    List<Node.Leaf> leaves = new ArrayList<>();
    boolean exact = true;
    for (Path path : paths) {
      Class<?> type = path.type().boxed();
      exact &= Numbers.isWhole(type) || (type == String.class && !ignoreCase) || type == UUID.class;
      types[leaves.size()] = type;
      Filter.Clause clause = new Filter.Clause(path.toString(), Operator.EQUALS, false, ignoreCase);
      leaves.add(new Node.Leaf(clause, path, leaves.size(), leaves.size()));
    }
    this.ignoreCase = ignoreCase;
    this.scan = new Scan(new Node.Branch(/* all= */ true, List.copyOf(leaves)));
    this.sifter = new Sifter(this, null, scan, exact);
  }

  /** The sifter that suits a key which is seldom checked. */
  public Sifter sifter() {
    return sifter;
  }

  /**
   * A sifter whose getter and loop the JIT can inline where it is a constant. For busy code only.
   */
  public Sifter ownSifter() {
    return paths[0].isKnown()
        ? new Sifter(this, Handles.invoker(paths[0].handle()), scan.own(), sifter.isExact())
        : sifter;
  }

  /**
   * Compares one element's key with those of others, with next to nothing allocated.
   *
   * @param firstValue reads the first part of an element's key, which is mostly the only one
   * @param loops find the elements that pass the {@linkplain #sievesFor sieves}
   * @param isExact whether those are certain to have the same key
   */
  public record Sifter(KeyScan owner, @Nullable Invoker firstValue, Loops loops, boolean isExact) {
    /** Null if a part of the element's key is, since such a key never clashes. */
    public Matcher @Nullable [] sievesFor(Object element) {
      Object first =
          firstValue != null ? firstValue.invoke(element, null) : owner.paths[0].value(element);
      return first == null ? null : owner.sievesFor(first, element);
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
      Matcher[] joined = new Matcher[owner.paths.length];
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

  private Matcher @Nullable [] sievesFor(Object first, Object element) {
    Matcher[] sieves = new Matcher[paths.length];
    sieves[0] =
        first instanceof String text
            ? Sieves.ofText(text, ignoreCase)
            : Sieves.of(first, types[0], ignoreCase);
    for (int i = 1; i < sieves.length; i++) {
      Object value = paths[i].value(element);
      if (value == null) {
        return null;
      }
      sieves[i] = Sieves.of(value, types[i], ignoreCase);
    }
    return sieves;
  }
}
