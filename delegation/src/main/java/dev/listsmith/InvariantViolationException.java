package dev.listsmith;

import dev.listsmith.rule.Blame;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A rule was broken. A change that throws this has changed nothing.
 *
 * <p>The message prints the element, and also any that it clashes with, each cut to 1,000
 * characters; {@link #element} gives the element itself. Show strangers {@link #rule} instead.
 *
 * <pre>{@code
 * try {
 *   books.addAll(delivery);
 * } catch (InvariantViolationException e) {
 *   report(e.rule(), e.element());
 * }
 * }</pre>
 */
public final class InvariantViolationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The rule in words. */
  private final String rule;

  /** Negative if there is none. */
  private final int position;

  private final transient @Nullable Object element;

  private final transient @Nullable Object other;

  InvariantViolationException(String message, String rule, Blame blame, boolean withStackTrace) {
    super(message);
    this.rule = rule;
    this.element = blame.element();
    this.position = blame.position();
    this.other = blame.other();
    if (withStackTrace) {
      super.fillInStackTrace();
    }
  }

  /**
   * Records the present stack. Of the violations that {@link CollectionFactory#violations} lists,
   * only the first hundred have done so, since a trace takes several times the memory of the rest.
   *
   * @return this exception
   */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return rule == null ? this : super.fillInStackTrace(); // null while Throwable is constructed
  }

  /** {@return the rule in words; for a key, such as "unique isbn"} */
  public String rule() {
    return rule;
  }

  /**
   * {@return the refused element, as the hooks left it} For a rule of the whole collection, it is
   * the one element that was being added or removed, or else null. Of two that clash, it is the one
   * that enters, or else the later. It is not serialized.
   */
  public @Nullable Object element() {
    return element;
  }

  /**
   * {@return the element that {@link #element} clashes with} There is one for a key, a range, a
   * rule of two elements and a rule of neighbours, and otherwise it is null. It is not serialized.
   */
  public @Nullable Object other() {
    return other;
  }

  /**
   * {@return the place of the refused element among many that were given at once, counted from 0}
   * It is empty for a single element, an edit, and a rule of a group, a change or the whole.
   */
  public OptionalInt position() {
    return position < 0 ? OptionalInt.empty() : OptionalInt.of(position);
  }
}
