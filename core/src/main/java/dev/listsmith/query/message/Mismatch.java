package dev.listsmith.query.message;

/**
 * Says why a query does not fit. It never reaches users: whoever knows which method or text was
 * asked catches it and throws a public exception that names both.
 */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final transient Suggestion suggestion;

  public Mismatch(String reason) {
    this(reason, Suggestion.NONE);
  }

  public Mismatch(String problem, Suggestion suggestion) {
    super(problem + suggestion.sentence(), null, false, false);
    this.problem = problem;
    this.suggestion = suggestion;
  }

  /** The whole text: the problem, and then the suggestion. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The text without the suggestion. */
  public String problem() {
    return problem;
  }

  public Suggestion suggestion() {
    return suggestion;
  }

  /** The same problem with another suggestion. */
  public Mismatch suggesting(Suggestion other) {
    return new Mismatch(problem, other);
  }
}
