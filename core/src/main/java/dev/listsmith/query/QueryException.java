package dev.listsmith.query;

/**
 * A query that cannot be answered as it was asked: an unknown property, an argument of the wrong
 * type, a limit passed, or a second match for {@code findOneBy}. The collection is unchanged.
 *
 * <p>The message names the method or text, what was found, and the nearest valid thing. It lists
 * the properties that may be queried, so set {@code queryable} before showing it to strangers.
 *
 * <pre>{@code
 * books.call("findByAuthr", "Le Guin");
 * // findByAuthr: Book has no property "authr". Did you mean "author"?
 * }</pre>
 */
public final class QueryException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one.
   *
   * @param message what was asked, and why it cannot be answered
   */
  public QueryException(String message) {
    super(message);
  }
}
