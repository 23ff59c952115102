package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Mismatch;
import dev.listsmith.query.value.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    this.matchesNull = bind(Object.class, arguments).test(null);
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
    }
    // Text is read as any number, since the next row may hold 2.5 where this one holds 2.
    Class<?> wide = Number.class.isAssignableFrom(type) ? Number.class : type;
    if (clause.operator() != Operator.IN) {
      return bindOrNothing(wide, arguments);
    }
    Set<@Nullable Object> keys = new HashSet<>();
    for (Object member : Values.listOf(Objects.requireNonNull(Optionals.unwrap(arguments[0])))) {
      Matcher one = bindOrNothing(wide, new Object[] {Collections.singletonList(member)});
      keys.addAll(Objects.requireNonNull(one.keys()));
    }
    return new Matchers.OneOf(keys, clause.ignoreCase());
  }

  private Matcher bindOrNothing(Class<?> type, @Nullable Object[] operands) {
    try {
      return bind(type, operands);
    } catch (Mismatch otherType) {
      return Matchers.NOTHING;
    }
  }

  private Matcher bind(Class<?> type, @Nullable Object[] operands) {
    return clause.operator().matcher(new Operands(clause, TypeRef.of(type), operands, 0));
  }
}
