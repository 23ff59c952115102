package dev.listsmith.change;

import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a list got from what it was to what it is, for whoever follows it.
 *
 * <p>An element that only moves is no news if it ends where it was. A newcomer always is, even the
 * very object that it replaces, since that may have been mutated.
 *
 * @param movers the indexes of the entering elements that only move. Null if there are none
 */
public record Route(Splices splices, @Nullable BitSet movers) {
  public static final Route NONE = new Route(Splices.NONE, null);

  /** Hides a newcomer from a {@link Difference}, which would match it with its old self. */
  private record Newcomer(Object element) {}

  public boolean onlyMoves(int index) {
    return movers != null && movers.get(index);
  }

  /** The same without needless moves, such as most of a sort of what was nearly in order. */
  public Route narrowed() {
    if (movers == null) {
      return this;
    }
    Splices.Builder places = new Splices.Builder(splices.count());
    List<Object> leaving = new ArrayList<>();
    List<Object> entering = new ArrayList<>();
    BitSet stillMoving = new BitSet();
    for (int splice = 0; splice < splices.count(); splice++) {
      Splices part = differenceWithin(splice);
      for (int i = 0; i < part.count(); i++) {
        places.add(part.at(i), part.leaves(i), part.enters(i));
        leaving.addAll(part.leaving(i));
      }
      for (Object element : part.entering()) {
        stillMoving.set(entering.size(), !(element instanceof Newcomer));
        entering.add(element instanceof Newcomer hidden ? hidden.element : element);
      }
    }
    return new Route(places.build(leaving.toArray(), entering.toArray()), stillMoving);
  }

  private Splices differenceWithin(int splice) {
    Object[] after = splices.entering(splice).toArray();
    for (int i = 0; i < after.length; i++) {
      if (!onlyMoves(splices.firstEntering(splice) + i)) {
        after[i] = new Newcomer(after[i]);
      }
    }
    return new Difference(splices.leaving(splice).toArray(), after, /* orderMatters= */ false)
        .toPatch(splices.at(splice), /* backwards= */ false, element -> element)
        .splices();
  }
}
