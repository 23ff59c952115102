package dev.listsmith.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The predicates of one filter. The first three are held apart so that a loop can call each from a
 * place of its own, where the JIT can inline it.
 *
 * @param all whether an element must pass all of them, or else any
 * @param rejects whether the filter is reversed, and keeps the elements that fail
 */
public record Predicates(
    Predicate<? super Object> first,
    @Nullable Predicate<? super Object> second,
    @Nullable Predicate<? super Object> third,
    boolean all,
    boolean rejects) {

  public static Predicates of(Predicate<? super Object> test, boolean rejects) {
    return new Predicates(
        Objects.requireNonNull(test, "test"), null, null, /* all= */ true, rejects);
  }

  public static Predicates of(
      boolean all, Predicate<? super Object> first, Predicate<? super Object> second) {
    Objects.requireNonNull(first, "test");
    return new Predicates(first, Objects.requireNonNull(second, "test"), null, all, false);
  }

  public static Predicates of(boolean all, Iterable<? extends Predicate<? super Object>> tests) {
    List<Predicate<? super Object>> parts = new ArrayList<>();
    for (Predicate<? super Object> test : tests) {
      parts.add(Objects.requireNonNull(test, "test"));
    }
    int count = parts.size();
    Predicate<? super Object> first = count > 0 ? parts.get(0) : element -> all;
    Predicate<? super Object> rest = count > 3 ? joined(all, parts.subList(2, count)) : null;
    return new Predicates(
        first, count > 1 ? parts.get(1) : null, count == 3 ? parts.get(2) : rest, all, false);
  }

  public Predicates andThen(Predicate<? super Object> last) {
    return new Predicates(first, second, Objects.requireNonNull(last, "test"), all, rejects);
  }

  private static Predicate<Object> joined(boolean all, List<Predicate<? super Object>> parts) {
    return element -> {
      for (Predicate<? super Object> part : parts) {
        if (part.test(element) != all) {
          return !all;
        }
      }
      return all;
    };
  }
}
