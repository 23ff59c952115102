package dev.listsmith.query.table;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Values;

/**
 * One property of an index's key.
 *
 * @param declared whether the user has promised, with {@code @Indexed}, that it does not change
 */
record KeyPart(Path path, Form form, boolean ignoreCase, boolean declared) {
  /** What a value is filed under. */
  enum Form {
    /** Its {@link Values#key}, which is what a matcher asks for. */
    KEY,
    /** Its {@link Values#distinctKey}, for a unique key whose type may hold foreign numbers. */
    DISTINCT_KEY,
    /** Itself: an element, or a number with an order of its own, which its key would lose. */
    ITSELF
  }

  Class<?> type() {
    return path.type().boxed();
  }

  Object keyOf(Object value) {
    if (form == Form.KEY) {
      return Values.key(value, ignoreCase);
    }
    return form == Form.ITSELF ? value : Values.distinctKey(value, type(), ignoreCase);
  }

  /**
   * Equal for parts that may share an index. A path that text names through an abstract accessor
   * refuses some classes, and must do so whether or not code has had the same property indexed.
   */
  String id() {
    return this + " as " + form + (path.isKnown() ? "" : ", by each class");
  }

  @Override
  public String toString() {
    return path + (ignoreCase ? " ignoring case" : "");
  }
}
