package dev.listsmith.query;

import dev.listsmith.query.filter.Operator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable test of an element's properties. It means what the same words mean in a finder's
 * name, and {@code where} can answer it from an index.
 *
 * <p>Null is the trap: a null property, or a null on its path, fails every range and text test, and
 * so passes that test's negation.
 *
 * <p>A path may go through collections, as in {@code "roles.name"}. The condition then holds if any
 * member passes, and its negation if none does. Each condition looks at the members by itself.
 *
 * <p>Paths are treated as text from outside. They reach record components, getters, public fields,
 * accessors named like a field, and the keys of maps. A text argument is converted to the
 * property's type. What does not fit is a {@link QueryException}.
 *
 * <pre>{@code
 * Condition classic = Condition.lt("year", 1975).and(Condition.eq("author.name", "Le Guin"));
 * books.where(classic);
 * anyList.stream().filter(classic);
 * }</pre>
 */
public sealed interface Condition extends Predicate<Object> permits ConditionTree {
  /**
   * Equal to a value. Numbers are compared by value, and null matches null. A {@code Pattern} is
   * searched for, a {@code Predicate} is asked about each value but null, and a {@code Class} tests
   * the type.
   *
   * @param path a dotted path
   * @param value what is expected
   * @return the condition
   */
  static Condition eq(String path, @Nullable Object value) {
    return ConditionTree.of(path, Operator.EQUALS, new Object[] {value});
  }

  /**
   * The exact complement of {@link #eq}, so a null property is unequal to any value.
   *
   * @param path a dotted path
   * @param value what is not expected
   * @return the condition
   */
  static Condition ne(String path, @Nullable Object value) {
    return eq(path, value).negate();
  }

  /**
   * Less than a bound.
   *
   * @param path a dotted path
   * @param bound not null
   * @return the condition
   */
  static Condition lt(String path, Object bound) {
    return ConditionTree.of(path, Operator.LESS_THAN, new Object[] {bound});
  }

  /**
   * At most a bound.
   *
   * @param path a dotted path
   * @param bound not null
   * @return the condition
   */
  static Condition lte(String path, Object bound) {
    return ConditionTree.of(path, Operator.LESS_THAN_EQUAL, new Object[] {bound});
  }

  /**
   * Greater than a bound.
   *
   * @param path a dotted path
   * @param bound not null
   * @return the condition
   */
  static Condition gt(String path, Object bound) {
    return ConditionTree.of(path, Operator.GREATER_THAN, new Object[] {bound});
  }

  /**
   * At least a bound.
   *
   * @param path a dotted path
   * @param bound not null
   * @return the condition
   */
  static Condition gte(String path, Object bound) {
    return ConditionTree.of(path, Operator.GREATER_THAN_EQUAL, new Object[] {bound});
  }

  /**
   * The same as {@link #lt}, for dates.
   *
   * @param path a dotted path
   * @param bound not null
   * @return the condition
   */
  static Condition before(String path, Object bound) {
    return ConditionTree.of(path, Operator.LESS_THAN, new Object[] {bound});
  }

  /**
   * The same as {@link #gt}, for dates.
   *
   * @param path a dotted path
   * @param bound not null
   * @return the condition
   */
  static Condition after(String path, Object bound) {
    return ConditionTree.of(path, Operator.GREATER_THAN, new Object[] {bound});
  }

  /**
   * Within two bounds, both included. Reversed bounds match nothing.
   *
   * @param path a dotted path
   * @param low the least value
   * @param high the greatest value
   * @return the condition
   */
  static Condition between(String path, Object low, Object high) {
    return ConditionTree.of(path, Operator.BETWEEN, low, high);
  }

  /**
   * Equal to one of the values. On a collection or an array, some member must be; a value that is
   * null or a collection is compared with the whole.
   *
   * @param path a dotted path
   * @param values copied now; none matches nothing
   * @return the condition
   */
  static Condition in(String path, Collection<? extends @Nullable Object> values) {
    return ConditionTree.of(path, Operator.IN, values == null ? null : new ArrayList<>(values));
  }

  /**
   * Equal to none of the values.
   *
   * @param path a dotted path
   * @param values copied now; none matches everything
   * @return the condition
   */
  static Condition notIn(String path, Collection<? extends @Nullable Object> values) {
    return in(path, values).negate();
  }

  /**
   * Null, an empty {@code Optional}, or behind a null on the path.
   *
   * @param path a dotted path
   * @return the condition
   */
  static Condition isNull(String path) {
    return ConditionTree.of(path, Operator.NULL);
  }

  /**
   * A boolean that is true.
   *
   * @param path a dotted path
   * @return the condition
   */
  static Condition isTrue(String path) {
    return ConditionTree.of(path, Operator.TRUE);
  }

  /**
   * A boolean that is false, which null is not.
   *
   * @param path a dotted path
   * @return the condition
   */
  static Condition isFalse(String path) {
    return ConditionTree.of(path, Operator.FALSE);
  }

  /**
   * Text, a collection, a map or an array with nothing in it. Null is not empty.
   *
   * @param path a dotted path
   * @return the condition
   */
  static Condition isEmpty(String path) {
    return ConditionTree.of(path, Operator.EMPTY);
  }

  /**
   * The complement of {@link #isNull}.
   *
   * @param path a dotted path
   * @return the condition
   */
  static Condition isNotNull(String path) {
    return isNull(path).negate();
  }

  /**
   * Text that fits a pattern of SQL's {@code LIKE}.
   *
   * @param path a dotted path
   * @param pattern {@code %} is any run of characters, {@code _} is one, and a backslash escapes
   * @return the condition
   */
  static Condition like(String path, String pattern) {
    return ConditionTree.of(path, Operator.LIKE, pattern);
  }

  /**
   * Text with a prefix.
   *
   * @param path a dotted path
   * @param prefix taken literally
   * @return the condition
   */
  static Condition startingWith(String path, String prefix) {
    return ConditionTree.of(path, Operator.STARTING_WITH, prefix);
  }

  /**
   * Text with a suffix.
   *
   * @param path a dotted path
   * @param suffix taken literally
   * @return the condition
   */
  static Condition endingWith(String path, String suffix) {
    return ConditionTree.of(path, Operator.ENDING_WITH, suffix);
  }

  /**
   * Text with a part, or a collection or array with a member.
   *
   * @param path a dotted path
   * @param part taken literally
   * @return the condition
   */
  static Condition containing(String path, Object part) {
    return ConditionTree.of(path, Operator.CONTAINING, new Object[] {part});
  }

  /**
   * Text that a regular expression matches as a whole. A regular expression can take exponential
   * time, so never take one from a stranger.
   *
   * @param path a dotted path
   * @param regex the expression
   * @return the condition
   */
  static Condition matches(String path, String regex) {
    return ConditionTree.of(path, Operator.MATCHES, regex);
  }

  /**
   * Text in which a pattern is found, in any part.
   *
   * @param path a dotted path
   * @param pattern the expression
   * @return the condition
   */
  static Condition matches(String path, Pattern pattern) {
    return ConditionTree.of(path, Operator.MATCHES, pattern);
  }

  /**
   * All of the conditions.
   *
   * @param conditions none matches everything
   * @return the condition
   */
  static Condition allOf(Condition... conditions) {
    return ConditionTree.join(true, false, conditions);
  }

  /**
   * All of the conditions.
   *
   * @param conditions none matches everything
   * @return the condition
   */
  static Condition allOf(Iterable<? extends Condition> conditions) {
    return ConditionTree.join(true, conditions);
  }

  /**
   * At least one of the conditions.
   *
   * @param conditions none matches nothing
   * @return the condition
   */
  static Condition anyOf(Condition... conditions) {
    return ConditionTree.join(false, false, conditions);
  }

  /**
   * At least one of the conditions.
   *
   * @param conditions none matches nothing
   * @return the condition
   */
  static Condition anyOf(Iterable<? extends Condition> conditions) {
    return ConditionTree.join(false, conditions);
  }

  /**
   * The exact complement of a condition.
   *
   * @param condition what must not hold
   * @return the condition
   */
  static Condition not(Condition condition) {
    return condition.negate();
  }

  /**
   * This condition and another.
   *
   * @param other the second condition
   * @return the condition
   */
  default Condition and(Condition other) {
    return ConditionTree.join(true, true, this, other);
  }

  /**
   * This condition or another.
   *
   * @param other the second condition
   * @return the condition
   */
  default Condition or(Condition other) {
    return ConditionTree.join(false, true, this, other);
  }

  /** {@return the exact complement of this condition} */
  @Override
  Condition negate();

  /**
   * This comparison of text, ignoring case in the same way in every locale.
   *
   * @return the condition
   * @throws QueryException if this is not a single comparison
   */
  Condition ignoringCase();
}
