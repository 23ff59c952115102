package dev.listsmith.change;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The effects that explain an {@code edit}, which are what {@code @Allows} is asked about. */
public final class EditEffects {
  private final AllowedEffects allowed;
  private final Difference difference;
  private final Object[] before;
  private final Object[] after;

  public EditEffects(Difference difference, AllowedEffects allowed) {
    this.allowed = allowed;
    this.difference = difference;
    this.before = difference.before;
    this.after = difference.after;
  }

  /** Throws unless the allowed effects can account for the difference. */
  public void requireAllowed(boolean atEndOfList) {
    if (allowed.includeAll()) {
      return;
    }
    Effect atEnd = atEndOfList ? Effect.APPEND : Effect.INSERT;
    for (Effect effect : effects(atEnd)) {
      if (!allowed.include(effect) && !(hasRepeatedObject() && couldBeDoneInSteps(atEnd))) {
        throw allowed.refusal(effect);
      }
    }
  }

  private Set<Effect> effects(Effect atEnd) {
    Set<Effect> effects = new LinkedHashSet<>();
    if (difference.reordered) {
      int kept =
          (int)
              Arrays.stream(difference.origins).filter(origin -> origin != Difference.NEW).count();
      // With elements moving, a newcomer may as well have been appended first.
      Effect adding = allowed.include(Effect.APPEND) ? Effect.APPEND : Effect.INSERT;
      effects.add(Effect.REORDER);
      addForGap(effects, before.length - kept, after.length - kept, adding);
      return effects;
    }
    int origin = -1;
    int added = 0;
    for (int next : difference.origins) {
      if (next == Difference.NEW) {
        added++;
      } else {
        addForGap(effects, next - origin - 1, added, Effect.INSERT);
        origin = next;
        added = 0;
      }
    }
    addForGap(
        effects,
        before.length - origin - 1,
        added,
        difference.reachesEnd() ? atEnd : Effect.INSERT);
    return effects;
  }

  /**
   * Adds the effects that explain what left and entered between two elements that stay. That counts
   * as removing and adding if both are allowed, and otherwise as replacing as many as possible.
   */
  private void addForGap(Set<Effect> effects, int removed, int added, Effect adding) {
    int replaced =
        allowed.include(Effect.REMOVE) && allowed.include(adding) ? 0 : Math.min(removed, added);
    if (replaced > 0) {
      effects.add(Effect.REPLACE);
    }
    if (removed > replaced) {
      effects.add(Effect.REMOVE);
    }
    if (added > replaced) {
      effects.add(adding);
    }
  }

  /**
   * Whether an object in the changed part is in the list twice, as enum constants often are. No one
   * can tell then which of the two went where, so the same edit can be explained by different
   * effects.
   */
  private boolean hasRepeatedObject() {
    Set<Object> repeated = identitySet();
    for (Object[] whole : List.of(difference.wholeBefore, difference.wholeAfter)) {
      Set<Object> seen = identitySet();
      Arrays.stream(whole).filter(element -> !seen.add(element)).forEach(repeated::add);
    }
    return Stream.of(before, after).flatMap(Arrays::stream).anyMatch(repeated::contains);
  }

  private static Set<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Whether allowed changes, made one by one with no edit, could have the same outcome. */
  private boolean couldBeDoneInSteps(Effect atEnd) {
    int growth = after.length - before.length;
    boolean grows = allowed.include(atEnd);
    if (allowed.include(Effect.REMOVE) && grows) {
      return true;
    } else if (allowed.include(Effect.REPLACE)) {
      return growth == 0 || (growth > 0 ? grows : allowed.include(Effect.REMOVE));
    }
    int found = 0;
    for (int i = 0; i < after.length && found < before.length; i++) {
      found += after[i] == before[found] ? 1 : 0;
    }
    return found == before.length
        && allowed.include(Effect.INSERT)
        && (grows || !difference.reachesEnd());
  }
}
