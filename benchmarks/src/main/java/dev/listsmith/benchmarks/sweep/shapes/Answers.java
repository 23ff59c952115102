package dev.listsmith.benchmarks.sweep.shapes;

import dev.listsmith.benchmarks.sweep.model.Item;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an answer to its end, as its caller would, so that a lazy result gains nothing. A copy of
 * this class sees one type of answer, so the JIT reduces the tests of type to one comparison.
 */
final class Answers {
  private Answers() {}

  static long read(@Nullable Object answer) {
    if (answer instanceof Number number) {
      return number.hashCode();
    } else if (answer instanceof Boolean yes) {
      return yes ? 1 : 0;
    } else if (answer instanceof Item item) {
      return item.code();
    } else if (answer instanceof Optional<?> optional) {
      return member(optional.orElse(null));
    } else if (answer instanceof Object[] array) {
      return members(Arrays.asList(array));
    } else if (answer instanceof int[] array) {
      return Arrays.hashCode(array);
    } else if (answer instanceof Iterable<?> many) {
      return members(many);
    } else if (answer instanceof Map<?, ?> map) {
      return values(map);
    } else if (answer instanceof Stream<?> stream) {
      return stream.mapToLong(Answers::member).sum();
    }
    return member(answer);
  }

  private static long values(Map<?, ?> map) {
    long sum = 0;
    for (Object value : map.values()) {
      sum += value instanceof Long count ? count : members((Iterable<?>) value);
    }
    return sum;
  }

  private static long members(Iterable<?> many) {
    long sum = 0;
    for (Object member : many) {
      sum += member(member);
    }
    return sum;
  }

  private static long member(@Nullable Object member) {
    if (member instanceof Item item) {
      return item.code();
    }
    return member instanceof String text ? text.length() : member == null ? 0 : member.hashCode();
  }
}
