package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementMatcher;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;

/**
 * Tests each element in turn, and gives a filter loops of its own once it is busy.
 *
 * <p>At first all queries share the code that walks a filter's tree, so the JIT can inline none of
 * the accessors. Once a scan has done enough work, it gets a copy of the same loops in which its
 * {@linkplain BusyFilter test} is a constant. That is as fast as a loop written by hand.
 */
public final class Scan extends Warming<FilterScanner> implements FilterScanner {

  private final Node filter;
  private final FilterScanner shared;

  public Scan(Node filter) {
    super(Threshold.ELEMENTS_READ);
    this.filter = filter;
    this.shared = new FilterScannerTemplate(filter);
  }

  /** The form to hold as a constant. It may have to be made, so only a busy query should ask. */
  public FilterScanner direct() {
    return Objects.requireNonNullElse(ownNow(), this);
  }

  @Override
  protected FilterScanner makeOwn(Copier copier) {
    ElementMatcher test = BusyFilter.test(filter, copier);
    return copier.copy(
        FilterScanner.class, FilterScannerTemplate.class, MethodHandles.lookup(), test);
  }

  private FilterScanner scannerFor(int size) {
    FilterScanner own = ownFor(size);
    return own != null ? own : shared;
  }

  @Override
  public int next(Table table, int from, int to, Matcher[] matchers) {
    return scannerFor(to - from).next(table, from, to, matchers);
  }

  @Override
  public int firstIn(List<Object> list, Matcher[] matchers) {
    return scannerFor(list.size()).firstIn(list, matchers);
  }

  @Override
  public int count(Table table, Matcher[] matchers) {
    return scannerFor(table.size()).count(table, matchers);
  }

  @Override
  public Object[] all(Table table, Matcher[] matchers) {
    return scannerFor(table.size()).all(table, matchers);
  }

  @Override
  public Table first(Table table, Matcher[] matchers, int most) {
    return scannerFor(table.size()).first(table, matchers, most);
  }

  @Override
  public Positions positions(Table table, Matcher[] matchers, int most) {
    return scannerFor(table.size()).positions(table, matchers, most);
  }
}
