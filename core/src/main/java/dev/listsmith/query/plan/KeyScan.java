package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementTest;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.runtime.Copies;
import dev.listsmith.query.scan.Scan;
import dev.listsmith.query.scan.Specialised;
import dev.listsmith.query.value.Numbers;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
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

  /** Implemented by {@link KeyLoop} and its copies. */
  interface SoleMatch {
    int find(Object element, Object[] elements, int size);
  }

  /**
   * What a {@link KeyLoop} knows of its key. It is a record because the JIT treats a record's
   * fields as constants.
   *
   * @param getter the key's one part as a handle from Object to Object, if it is busy and has one
   */
  record Form(
      KeyScan scan,
      ElementTest test,
      @Nullable MethodHandle getter,
      Class<?> firstType,
      boolean ignoreCase) {}

  private final Path[] paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;
  private final boolean exact;
  private final Node filter;
  private final Scan scan;

  /** Racing threads may see a copy late, or make a second. Each gives the same answers. */
  private SoleMatch soleMatch;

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
    this.filter = new Node.Branch(/* all= */ true, List.copyOf(leaves));
    this.scan = new Scan(filter);
    this.soleMatch = new KeyLoop(new Form(this, filter, null, Object.class, ignoreCase));
  }

  /** Whether an element that passes the sieves of another is certain to have its key. */
  public boolean isExact() {
    return exact;
  }

  /** Gives this key a loop of its own, in which the JIT can inline the getters. */
  public void specialise() {
    if (soleMatch instanceof KeyLoop) {
      MethodHandle getter =
          paths.length == 1 && paths[0].isKnown()
              ? paths[0].handle().asType(MethodType.genericMethodType(1))
              : null;
      Form form = new Form(this, Specialised.test(filter), getter, types[0], ignoreCase);
      soleMatch = Copies.of(SoleMatch.class, KeyLoop.class, MethodHandles.lookup(), form);
    }
  }

  /** The position of the one element that passes the sieves of another, NONE or SEVERAL. */
  public int soleMatch(Object element, Object[] elements, int size) {
    return soleMatch.find(element, elements, size);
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
