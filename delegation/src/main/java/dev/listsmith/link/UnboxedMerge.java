package dev.listsmith.link;

import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.Unboxed;
import dev.listsmith.rule.RuleBody;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @OnClash} method that returns a primitive or a Kotlin value class. Its result comes in
 * a new box, so the holder that it returned would otherwise count as a replacement.
 */
record UnboxedMerge(RuleBody body, BiPredicate<Object, Object> sameContent) implements RuleBody {
  /** The body itself, if the method returns objects as they are. */
  static RuleBody around(RuleBody body, Method method) {
    KotlinMethod kotlin = KotlinMethod.of(method);
    Unboxed result = kotlin == null ? null : kotlin.result();
    if (result != null) {
      return new UnboxedMerge(body, result.sameContent());
    }
    return method.getReturnType().isPrimitive() ? new UnboxedMerge(body, Object::equals) : body;
  }

  @Override
  public @Nullable Object call(Object instance, @Nullable Object two) {
    Object merged = body.call(instance, two);
    for (Object given : (Object[]) Objects.requireNonNull(two)) {
      if (merged != null && sameContent.test(given, merged)) {
        return given;
      }
    }
    return merged;
  }

  @Override
  public RuleBody direct() {
    return new UnboxedMerge(body.direct(), sameContent);
  }
}
