package dev.listsmith;

import java.util.List;

/**
 * One change that was made, as a listener sees it. A replacement has both an added and a removed
 * element; a sort has neither. For positions, ask the collection, which has changed already.
 *
 * <pre>{@code
 * factory.afterChange(change -> change.added().forEach(shelf::label));
 * }</pre>
 *
 * @param <E> the element type
 */
public final class Change<E> {
  private final List<E> added;
  private final List<E> removed;

  Change(List<E> added, List<E> removed) {
    this.added = added;
    this.removed = removed;
  }

  /**
   * {@return the elements that entered, as the hooks left them, in list order} It cannot be
   * changed.
   */
  public List<E> added() {
    return added;
  }

  /** {@return the elements that left, in list order} It cannot be changed. */
  public List<E> removed() {
    return removed;
  }

  @Override
  public String toString() {
    return "added " + added + ", removed " + removed;
  }
}
