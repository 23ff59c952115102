package dev.listsmith.rule;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The body of an element rule that is an instance method, and so may read the list. It has the list
 * note when it does, since only then must it be {@linkplain Rereading run again}.
 *
 * @param number tells it from the other such rules of its type
 * @param listOf gives the list behind an instance
 */
public record ListReader(RuleBody body, int number, Function<Object, RuledList> listOf)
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
    return new ListReader(body.direct(), number, listOf);
  }
}
