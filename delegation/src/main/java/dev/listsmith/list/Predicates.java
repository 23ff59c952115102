package dev.listsmith.list;

import java.util.ArrayList;
import java.util.Iterator;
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
    Iterator<? extends Predicate<? super Object>> each = tests.iterator();
    Predicate<? super Object> first = each.hasNext() ? next(each) : element -> all;
    Predicate<? super Object> second = each.hasNext() ? next(each) : null;
    Predicate<? super Object> third = each.hasNext() ? next(each) : null;
    if (third != null && each.hasNext()) {
      List<Predicate<? super Object>> rest = new ArrayList<>(List.of(third));
      while (each.hasNext()) {
        rest.add(next(each));
      }
      third = joined(all, rest);
    }
    return new Predicates(first, second, third, all, false);
  }

  private static Predicate<? super Object> next(
      Iterator<? extends Predicate<? super Object>> tests) {
    return Objects.requireNonNull(tests.next(), "test");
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
