package dev.listsmith.rule;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Excuses stored elements from the rules that were {@linkplain ElementRule#overlooked overlooked}
 * when they were stored. Without it, repairing a rule would lock users out of their own data.
 *
 * <p>It counts only where contents are checked again: on reading, and in {@code revalidate()}. A
 * change is judged by every rule, so nothing new can hide behind it. It knows elements by identity
 * and never changes, so a collection shares it with its views, copies and results, wherever the
 * elements have moved to.
 */
public final class Waiver {
  public static final Waiver NONE = new Waiver(new Object[0], false);

  private final Set<Object> elements = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The contents that are excused from overlooked rules of the whole collection, if any are. */
  private final Object @Nullable [] whole;

  /**
   * Excuses the given elements.
   *
   * @param asWhole whether a collection of exactly these is excused too
   */
  public Waiver(Object[] stored, boolean asWhole) {
    Collections.addAll(elements, stored);
    this.whole = asWhole ? stored.clone() : null;
  }

  public boolean isEmpty() {
    return elements.isEmpty() && whole == null;
  }

  public boolean covers(@Nullable Object element) {
    return !elements.isEmpty() && elements.contains(element);
  }

  /** Whether these are still the stored contents. Any others have passed every rule. */
  public boolean coversWhole(Object[] contents) {
    Object[] stored = whole;
    return stored != null
        && stored.length == contents.length
        && IntStream.range(0, stored.length).allMatch(i -> stored[i] == contents[i]);
  }
}
