package dev.listsmith.query.scan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.runtime.Copies;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests each element in turn, and gives a filter loops of its own once it is busy.
 *
 * <p>At first all queries share the code that walks a filter's tree, so the JIT can inline none of
 * the accessors. Once a scan has done enough work, it gets a copy of the same loops in which its
 * {@linkplain Specialised test} is a constant. That is as fast as a loop written by hand.
 */
public final class Scan implements Loops {
  /**
   * Making a copy is slow, so a scan gets one only after this many runs, and after testing enough
   * elements.
   */
  private static final int RUNS_UNTIL_BUSY = 8;

  private static final int ELEMENTS_UNTIL_BUSY = 20_000;

  private final Node filter;
  private final Loops shared;

  // Racing readers may lose a count, which delays the copy, or make a second copy.
  private long runs;
  private long scanned;
  private @Nullable Loops own;

  public Scan(Node filter) {
    this.filter = filter;
    this.shared = new FilterLoops(filter);
  }

  /** The filter's own loops, which are made now if need be. */
  public Loops own() {
    Loops known = own;
    if (known == null) {
      known =
          Copies.of(
              Loops.class, FilterLoops.class, MethodHandles.lookup(), Specialised.test(filter));
      own = known;
    }
    return known;
  }

  private Loops loopsFor(int size) {
    Loops known = own;
    if (known != null) {
      return known;
    }
    scanned += size;
    return ++runs >= RUNS_UNTIL_BUSY && scanned >= ELEMENTS_UNTIL_BUSY ? own() : shared;
  }

  @Override
  public int next(Object[] elements, int from, int to, Matcher[] matchers) {
    return loopsFor(to - from).next(elements, from, to, matchers);
  }

  @Override
  public int firstIn(List<Object> list, Matcher[] matchers) {
    return loopsFor(list.size()).firstIn(list, matchers);
  }

  @Override
  public int count(Table table, Matcher[] matchers) {
    return loopsFor(table.size()).count(table, matchers);
  }

  @Override
  public Object[] all(Table table, Matcher[] matchers) {
    return loopsFor(table.size()).all(table, matchers);
  }

  @Override
  public Table first(Table table, Matcher[] matchers, int most) {
    return loopsFor(table.size()).first(table, matchers, most);
  }

  @Override
  public Positions positions(Table table, Matcher[] matchers, int most) {
    return loopsFor(table.size()).positions(table, matchers, most);
  }
}
