package dev.listsmith.rule;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The body of an element rule that may read the list. It has the list note when it does, since only
 * then must it be {@linkplain Rereading run again}.
 *
 * @param number tells it from the other such rules of its list
 * @param isMethod whether it reads the instance that it is called on. A factory's lambda can only
 *     read one that it has captured
 * @param listOf gives the list behind an instance
 */
public record ListReader(
    RuleBody body, int number, boolean isMethod, Function<Object, RuledList> listOf)
    implements RuleBody {
  @Override
  public @Nullable Object call(Object instance, @Nullable Object element) {
    RuledList list = listOf.apply(instance);
    list.watchReads();
    Object verdict = body.call(instance, element);
    list.creditReadsTo(number);
    return verdict;
  }

  @Override
  public ListReader direct() {
    return new ListReader(body.direct(), number, isMethod, listOf);
  }
}
