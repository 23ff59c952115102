package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests each element in turn.
 *
 * <p>At first it walks the filter's tree for each element. All queries share that code, so the JIT
 * can inline none of the accessors. Once a scan has done enough work, {@link LoopCompiler} makes it
 * a loop of its own, which is as fast as one written by hand. That loop is tied to the classes of
 * the matchers that it was made for; a call with other matchers walks the tree again.
 */
final class Scan implements ScanLoop {
  /** Making a loop is slow, so a scan must first reach both this and the count below. */
  private static final int RUNS_TO_COMPILE = 8;

  private static final int ELEMENTS_TO_COMPILE = 20_000;

  /** The JIT would not inline a larger test. */
  private static final int MOST_LEAVES = 16;

  private final Node filter;
  private final boolean compilable;

  // Racing readers may lose a count, which only delays the loop.
  private long runs;
  private long scanned;
  private volatile @Nullable Compiled compiled;

  private record Compiled(ScanLoop loop, List<Class<?>> matcherClasses) {
    boolean fits(Matcher[] matchers) {
      for (int i = 0; i < matchers.length; i++) {
        if (matchers[i].getClass() != matcherClasses.get(i)) {
          return false;
        }
      }
      return true;
    }
  }

  Scan(Node filter, List<Node.Leaf> leaves) {
    this.filter = filter;
    this.compilable =
        leaves.size() <= MOST_LEAVES && leaves.stream().allMatch(leaf -> leaf.path().isKnown());
  }

  /** The positions of the first so many matches. */
  Positions find(Table table, Matcher[] matchers, int most) {
    ScanLoop loop = loopFor(table.size(), matchers);
    int[] found = new int[Math.max(1, Math.min(most, Math.min(table.size(), 64)))];
    int filled = loop.collect(table.array(), 0, table.size(), matchers, found, 0);
    while (filled == found.length && filled < most && found[filled - 1] + 1 < table.size()) {
      int from = found[filled - 1] + 1;
      found = Arrays.copyOf(found, (int) Math.min(Math.min(most, table.size()), filled * 4L));
      filled = loop.collect(table.array(), from, table.size(), matchers, found, filled);
    }
    return new Positions(found, filled);
  }

  /** The number of matches, in constant space. */
  int count(Table table, Matcher[] matchers) {
    ScanLoop loop = loopFor(table.size(), matchers);
    int[] found = new int[Math.min(table.size() + 1, 128)];
    int count = 0;
    int filled = found.length;
    for (int from = 0; filled == found.length; from = found[found.length - 1] + 1) {
      filled = loop.collect(table.array(), from, table.size(), matchers, found, 0);
      count += filled;
    }
    return count;
  }

  /** The loop with which to test so many elements. Asking counts towards compiling one. */
  ScanLoop loopFor(int size, Matcher[] matchers) {
    Compiled known = compiled;
    if (known != null && known.fits(matchers)) {
      return known.loop();
    }
    runs++;
    scanned += size;
    // A rare kind of argument, such as null, must not cost the usual kind its loop.
    int patience = known == null ? 1 : 1000;
    if (!compilable || runs < RUNS_TO_COMPILE || scanned < (long) ELEMENTS_TO_COMPILE * patience) {
      return this;
    }
    runs = 0;
    scanned = 0;
    ScanLoop loop = LoopCompiler.compile(filter, matchers);
    compiled = new Compiled(loop, Arrays.stream(matchers).<Class<?>>map(Object::getClass).toList());
    return loop;
  }

  @Override
  public int collect(
      Object[] elements, int from, int to, Matcher[] matchers, int[] found, int filled) {
    int count = filled;
    for (int position = from; position < to && count < found.length; position++) {
      if (filter.test(elements[position], matchers)) {
        found[count++] = position;
      }
    }
    return count;
  }
}
