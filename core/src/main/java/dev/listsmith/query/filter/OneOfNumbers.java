package dev.listsmith.query.filter;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Equality with arguments that do not {@linkplain Values#goesByKey go by their keys}. The key finds
 * the few that a value might equal, and each of those is then compared with it.
 */
final class OneOfNumbers implements Matcher {
  private final Map<Number, List<Number>> byKey = new HashMap<>();
  private final Matchers.OneOf rest;

  OneOfNumbers(List<Number> arguments, Matchers.OneOf rest) {
    this.rest = rest;
    for (Number argument : arguments) {
      file(argument, argument);
      if (Numbers.narrowed(argument) instanceof Float narrow) {
        file(narrow, argument);
      }
    }
  }

  private void file(Number under, Number argument) {
    byKey.computeIfAbsent(Numbers.canonical(under), key -> new ArrayList<>()).add(argument);
  }

  @Override
  public boolean test(@Nullable Object value) {
    if (value instanceof Number number) {
      for (Number argument : byKey.getOrDefault(Numbers.canonical(number), List.of())) {
        if (Values.same(number, argument)) {
          return true;
        }
      }
    }
    return rest.test(value);
  }

  @Override
  public Collection<@Nullable Object> keys() {
    Set<@Nullable Object> keys = new HashSet<>(rest.keys());
    keys.addAll(byKey.keySet());
    return keys;
  }
}
