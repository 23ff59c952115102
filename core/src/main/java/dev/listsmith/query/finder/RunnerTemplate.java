package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.message.Mismatch;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds the arguments of a busy query. Only {@linkplain Warming copies} of this class are used. */
final class RunnerTemplate extends Runner {
  private static final Query.Parts PARTS =
      Objects.requireNonNull(Warming.constantOf(MethodHandles.lookup(), Query.Parts.class));

  @Override
  public @Nullable Object apply(Source source, @Nullable Object[] arguments) {
    try {
      Object found = PARTS.answer().byKey(source, arguments);
      if (found != Answer.UNANSWERED) {
        return found;
      }
      Matcher[] matchers = new Matcher[PARTS.conditions()];
      return PARTS.direct().bind(arguments, matchers)
          ? PARTS.answer().answer(source, matchers, arguments)
          : convertAndRun(source, arguments);
    } catch (Mismatch mismatch) {
      throw Refusals.of(PARTS.query().toString(), mismatch);
    }
  }

  private static @Nullable Object convertAndRun(Source source, @Nullable Object[] arguments) {
    Matcher[] matchers = PARTS.query().filter().bind(arguments);
    return ResolvedFilter.runsUserCode(arguments)
        ? PARTS.query().answer(source, matchers, arguments)
        : PARTS.answer().answer(source, matchers, arguments);
  }
}
