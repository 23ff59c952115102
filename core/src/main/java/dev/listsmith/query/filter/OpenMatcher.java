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
    } else if (clause.operator() != Operator.IN) {
      return bindNearest(type, arguments);
    }
    Set<@Nullable Object> keys = new HashSet<>();
    for (Object member : Values.listOf(Objects.requireNonNull(Optionals.unwrap(arguments[0])))) {
      Matcher one = bindNearest(type, new Object[] {Collections.singletonList(member)});
      keys.addAll(Objects.requireNonNull(one.keys()));
    }
    return new Matchers.OneOf(keys, clause.ignoreCase());
  }

  /**
   * An argument need not be of the value's own class: a Timestamp is compared with a Date, and an
   * ArrayList equals any list.
   */
  private Matcher bindNearest(Class<?> type, @Nullable Object[] operands) {
    // Text is read as any number, since the next row may hold 2.5 where this one holds 2.
    Class<?> own = Number.class.isAssignableFrom(type) ? Number.class : type;
    try {
      return bind(own, operands);
    } catch (Mismatch otherType) {
      TypeRef comparable = TypeRef.of(own).as(Comparable.class);
      Class<?> base = comparable == null ? Object.class : comparable.argument(0).raw();
      boolean fitsBase =
          clause.operator().domain() == Domain.ORDERED
              && Arrays.stream(operands).map(Optionals::unwrap).allMatch(base::isInstance);
      return bind(fitsBase ? base : Object.class, operands);
    }
  }

  private Matcher bind(Class<?> type, @Nullable Object[] operands) {
    return clause.operator().matcher(new Operands(clause, TypeRef.of(type), operands, 0));
  }
}
