package dev.listsmith.query.filter;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Matches a property whose type only its values can tell, as in a map. It binds the operator anew
 * to each class of value; a value that the operator or the argument does not fit fails the test.
 */
final class OpenMatcher implements Matcher {
  private final Filter.Clause clause;
  private final @Nullable Object[] arguments;
  private final boolean matchesNull;
  private final Map<Class<?>, Matcher> byClass = new ConcurrentHashMap<>();

  OpenMatcher(Filter.Clause clause, @Nullable Object[] all, int first) {
    this.clause = clause;
    this.arguments = Arrays.copyOfRange(all, first, first + clause.arity());
    // Binding to Object refuses what no value could make right, such as a null bound.
    this.matchesNull = bind(Object.class).test(null);
  }

  @Override
  public boolean test(@Nullable Object value) {
    if (value == null) {
      return matchesNull;
    }
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    return byClass.computeIfAbsent(type, this::matcherFor).test(value);
  }

  private Matcher matcherFor(Class<?> type) {
    if (!clause.operator().domain().includes(type)) {
      return Matchers.NOTHING;
    } else if (clause.operator() != Operator.IN) {
      return bindNearest(type);
    }
    Matcher whole = among(type);
    return Values.isMany(type) ? Membership.wholeOrMember(whole, amongMembers()) : whole;
  }

  /** A null or a collection among the arguments is for the whole, so no member matches by it. */
  private Matcher amongMembers() {
    return member -> member != null && !Values.isMany(member.getClass()) && test(member);
  }

  private Matcher among(Class<?> type) {
    Class<?> own = readAs(type);
    List<@Nullable Object> values =
        Values.listOf(Objects.requireNonNull(Optionals.unwrap(arguments[0])));
    for (int i = 0; i < values.size(); i++) {
      Object value = Optionals.unwrap(values.get(i));
      Object fitted = value == null ? null : Conversion.fitOrNull(value, own);
      values.set(i, fitted != null ? fitted : value);
    }
    return Membership.among(values, own, clause.ignoreCase());
  }

  /** An argument need not be of the value's own class: an ArrayList equals any list. */
  private Matcher bindNearest(Class<?> type) {
    try {
      return bind(readAs(type));
    } catch (Mismatch otherType) {
      return bind(Object.class);
    }
  }

  /** Text is read as any number, since the next row may hold 2.5 where this one holds 2. */
  private static Class<?> readAs(Class<?> type) {
    return Number.class.isAssignableFrom(type) ? Number.class : type;
  }

  private Matcher bind(Class<?> type) {
    return clause.operator().matcher(new Operands(clause, TypeRef.of(type), arguments, 0));
  }
}
