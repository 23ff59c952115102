package dev.listsmith.live;

import dev.listsmith.change.Route;
import dev.listsmith.query.table.Splices;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * What a view that is behind owes its watchers. Comparing its old contents with its new shows
 * nearly all of that, but not an object that was mutated and put back in its own place.
 */
public final class Backlog {
  private final Set<Object> putBack = identitySet();

  /** Takes in a change that the view could not follow. */
  public void note(Route change) {
    Splices splices = change.splices();
    Set<Object> leaving = identitySet();
    Collections.addAll(leaving, splices.leaving());
    for (int index = 0; index < splices.entering().length; index++) {
      Object element = splices.entering()[index];
      if (!change.onlyMoves(index) && leaving.contains(element)) {
        putBack.add(element);
      }
    }
  }

  /** The least that turns what the view last showed into what it is to show. */
  public Route between(Object[] before, Object[] after) {
    BitSet movers = new BitSet();
    for (int index = 0; index < after.length; index++) {
      movers.set(index, !putBack.contains(after[index]));
    }
    return new Route(Splices.of(0, before, after), movers).narrowed();
  }

  private static Set<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>(2));
  }
}
