package dev.listsmith.live;

import dev.listsmith.change.Route;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Knows where each element of a source stands in a view of it, and turns a change of the one into a
 * change of the other.
 *
 * <p>The test and the comparator only ever place an element that enters. One that leaves is found
 * by its position, so it does not matter if it was mutated, or is in the list twice. If anything
 * throws, the placement is of no more use.
 */
public final class Placement {
  /** Stands for a shown element in one of the two rankings, and knows its twin in the other. */
  private static final class Ticket extends Ranking.Item {
    final Ticket twin;

    Ticket() {
      twin = new Ticket(this);
    }

    private Ticket(Ticket twin) {
      this.twin = twin;
    }
  }

  /** An element that enters the view. */
  private static final class Entrant {
    final Object element;
    final int positionInSource;
    final boolean onlyMoves;
    final Ticket inSource = new Ticket();

    /** How many of the elements that stay in the view come before it. */
    int gap;

    Entrant(Object element, int positionInSource, boolean onlyMoves) {
      this.element = element;
      this.positionInSource = positionInSource;
      this.onlyMoves = onlyMoves;
    }
  }

  private final Criteria criteria;

  /** Blank where the element is not shown. */
  private final Ranking inSource = new Ranking();

  private final Ranking inView = new Ranking();

  /** For a source that is empty. Elements that tie keep the order of the source. */
  public Placement(Predicate<Object> test, Comparator<Object> order) {
    this.criteria = new Criteria(test, order);
  }

  public Criteria criteria() {
    return criteria;
  }

  /** Takes in the first elements of the source, and gives those that are shown, in order. */
  public Object[] fill(Object[] source) {
    Route load = new Route(Splices.of(0, Splices.NOTHING, source), null);
    return follow(load, List.of()).splices().entering();
  }

  /**
   * Takes in a change of the source.
   *
   * @param shown the view as it is
   * @return the change to make to the view, which may be empty
   */
  public Route follow(Route change, List<Object> shown) {
    Splices splices = change.splices();
    Positions gone = new Positions(1);
    List<Entrant> entrants = new ArrayList<>(1);
    for (int splice = 0; splice < splices.count(); splice++) {
      int at = splices.atInOutcome(splice);
      for (int i = 0; i < splices.leaves(splice); i++) {
        if (inSource.remove(at) instanceof Ticket ticket) {
          gone.add(Ranking.positionOf(ticket.twin));
        }
      }
      for (int i = 0; i < splices.enters(splice); i++) {
        int index = splices.firstEntering(splice) + i;
        Object element = splices.entering()[index];
        Entrant entrant =
            criteria.test(element) ? new Entrant(element, at + i, change.onlyMoves(index)) : null;
        inSource.insert(at + i, entrant == null ? null : entrant.inSource);
        if (entrant != null) {
          entrants.add(entrant);
        }
      }
    }
    if (gone.size() == 0 && entrants.isEmpty()) {
      return Route.NONE;
    }
    place(gone.inListOrder(), entrants, shown);
    return new Route(splicesOf(gone, entrants, shown), moversAmong(entrants)).narrowed();
  }

  private void place(Positions gone, List<Entrant> entrants, List<Object> shown) {
    for (int i = 0; i < gone.size(); i++) {
      inView.remove(gone.get(i) - i);
    }
    entrants.sort((one, other) -> criteria.compare(one.element, other.element));
    int gap = 0;
    for (Entrant entrant : entrants) {
      for (int high = shown.size() - gone.size(); gap < high; ) {
        int middle = (gap + high) >>> 1;
        if (goesAfter(entrant, shown.get(gone.nthAbsent(middle)), middle)) {
          gap = middle + 1;
        } else {
          high = middle;
        }
      }
      entrant.gap = gap;
    }
    for (int i = 0; i < entrants.size(); i++) {
      inView.insert(entrants.get(i).gap + i, entrants.get(i).inSource.twin);
    }
  }

  private boolean goesAfter(Entrant entrant, Object staying, int rank) {
    int comparison = criteria.compare(entrant.element, staying);
    if (comparison != 0) {
      return comparison > 0;
    }
    Ticket ticket = (Ticket) Objects.requireNonNull(inView.get(rank));
    return entrant.positionInSource > Ranking.positionOf(ticket.twin);
  }

  /** All that leaves or enters between the same two staying elements is one splice. */
  private static Splices splicesOf(Positions gone, List<Entrant> entrants, List<Object> shown) {
    Object[] leaving = new Object[gone.size()];
    Object[] entering = new Object[entrants.size()];
    Splices.Builder places = new Splices.Builder(2);
    for (int left = 0, entered = 0; left < leaving.length || entered < entering.length; ) {
      int gap =
          Math.min(
              left < leaving.length ? gone.get(left) - left : Integer.MAX_VALUE,
              entered < entering.length ? entrants.get(entered).gap : Integer.MAX_VALUE);
      int leftBefore = left;
      int enteredBefore = entered;
      for (; left < leaving.length && gone.get(left) - left == gap; left++) {
        leaving[left] = shown.get(gone.get(left));
      }
      for (; entered < entering.length && entrants.get(entered).gap == gap; entered++) {
        entering[entered] = entrants.get(entered).element;
      }
      places.add(gap + leftBefore, left - leftBefore, entered - enteredBefore);
    }
    return places.build(leaving, entering);
  }

  private static @Nullable BitSet moversAmong(List<Entrant> entrants) {
    BitSet movers = null;
    for (int i = 0; i < entrants.size(); i++) {
      if (entrants.get(i).onlyMoves) {
        movers = movers == null ? new BitSet() : movers;
        movers.set(i);
      }
    }
    return movers;
  }
}
