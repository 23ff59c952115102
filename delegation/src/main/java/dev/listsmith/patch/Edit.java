package dev.listsmith.patch;

import dev.listsmith.query.table.Positions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Works out what an {@code edit} did, from the list as it was and the draft as the user left it.
 *
 * <p>An element stays if the very same object is there afterwards; any other enters or leaves. The
 * common start and end are set aside first, so that a small edit makes a small patch. Each object
 * between them is matched with its old place, which shows what is new, what is gone, and whether
 * the rest kept its order. From that follow the effects that {@code @Allows} is asked about.
 */
public final class Edit {
  private static final int NEW = -1;

  private final AllowedEffects allowed;
  private final Object[] wholeBefore;
  private final Object[] wholeAfter;
  private final int start;
  private final boolean reachesEnd;

  /** The part between the common start and the common end, as it is and as it will be. */
  private final Object[] before;

  private final Object[] after;

  /** For each place in {@link #after}, its place in {@link #before}, or NEW. */
  private final int[] origins;

  private final boolean[] stayed;
  private boolean reordered;

  public Edit(Object[] wholeBefore, Object[] wholeAfter, AllowedEffects allowed) {
    this.allowed = allowed;
    this.wholeBefore = wholeBefore;
    this.wholeAfter = wholeAfter;
    start = commonStart(wholeBefore, wholeAfter);
    int end = 0;
    while (start + end < Math.min(wholeBefore.length, wholeAfter.length)
        && wholeBefore[wholeBefore.length - 1 - end] == wholeAfter[wholeAfter.length - 1 - end]) {
      end++;
    }
    reachesEnd = end == 0;
    before = Arrays.copyOfRange(wholeBefore, start, wholeBefore.length - end);
    after = Arrays.copyOfRange(wholeAfter, start, wholeAfter.length - end);
    origins = new int[after.length];
    stayed = new boolean[before.length];
    match();
  }

  public static int commonStart(Object[] a, Object[] b) {
    int length = 0;
    while (length < Math.min(a.length, b.length) && a[length] == b[length]) {
      length++;
    }
    return length;
  }

  /** An object that is there twice is matched so as to keep the order, if that can be done. */
  private void match() {
    // Where any effect is allowed, order does not matter, so what kept its place needs no search.
    for (int i = 0; allowed.includeAll() && i < Math.min(before.length, after.length); i++) {
      stayed[i] = before[i] == after[i];
    }
    boolean[] inPlace = Arrays.copyOf(stayed, after.length);
    IdentityHashMap<Object, TreeSet<Integer>> places = new IdentityHashMap<>(4);
    for (int i = 0; i < before.length; i++) {
      if (!stayed[i]) {
        places.computeIfAbsent(before[i], unused -> new TreeSet<>()).add(i);
      }
    }
    int latest = -1;
    for (int i = 0; i < after.length; i++) {
      TreeSet<Integer> free = inPlace[i] ? null : places.get(after[i]);
      origins[i] = inPlace[i] ? i : NEW;
      if (free != null && !free.isEmpty()) {
        Integer later = free.higher(latest);
        reordered |= later == null;
        latest = later == null ? free.first() : later;
        free.remove(latest);
        origins[i] = latest;
        stayed[latest] = true;
      }
    }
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
    if (reordered) {
      int kept = (int) Arrays.stream(origins).filter(origin -> origin != NEW).count();
      // With elements moving, a newcomer may as well have been appended first.
      Effect adding = allowed.include(Effect.APPEND) ? Effect.APPEND : Effect.INSERT;
      effects.add(Effect.REORDER);
      addForGap(effects, before.length - kept, after.length - kept, adding);
      return effects;
    }
    int origin = -1;
    int added = 0;
    for (int next : origins) {
      if (next == NEW) {
        added++;
      } else {
        addForGap(effects, next - origin - 1, added, Effect.INSERT);
        origin = next;
        added = 0;
      }
    }
    addForGap(effects, before.length - origin - 1, added, reachesEnd ? atEnd : Effect.INSERT);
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
    for (Object[] whole : List.of(wholeBefore, wholeAfter)) {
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
    return found == before.length && allowed.include(Effect.INSERT) && (grows || !reachesEnd);
  }

  public Patch toPatch(int offset) {
    Positions entering = new Positions(0);
    for (int i = 0; i < after.length; i++) {
      if (origins[i] == NEW) {
        entering.add(i);
      }
    }
    List<Object> removed = new ArrayList<>();
    for (int i = 0; i < before.length; i++) {
      if (!stayed[i]) {
        removed.add(before[i]);
      }
    }
    return Patch.edit(offset + start, before, after, entering, removed.toArray());
  }
}
