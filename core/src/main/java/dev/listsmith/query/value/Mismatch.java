package dev.listsmith.query.value;

/**
 * Says why a query does not fit. It never reaches users: whoever knows which method or text was
 * asked catches it and throws a public exception that names both.
 */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Mismatch(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
