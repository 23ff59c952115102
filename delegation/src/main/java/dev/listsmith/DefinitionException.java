package dev.listsmith;

/**
 * A declared type, or a factory's settings, cannot be implemented. It is thrown when the first
 * instance is made, not when a faulty method is called, so one test that makes an instance checks
 * the whole type. The message has a line for each fault:
 *
 * <pre>
 * Books cannot be implemented:
 *   findByAuthr(String): Book has no property "authr". Did you mean "author"?
 *   findByYearBetween(int): Between needs 2 arguments for year, found 1.
 * </pre>
 */
public final class DefinitionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  DefinitionException(String message) {
    super(message);
  }
}
