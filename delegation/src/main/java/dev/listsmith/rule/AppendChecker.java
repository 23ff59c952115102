package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import dev.listsmith.query.runtime.Handles;
import dev.listsmith.query.runtime.Invoker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the element steps for a single appended element, the commonest change of all.
 *
 * <p>Code that all types share calls many different rules from one place, so the JIT inlines none.
 * Once appends are frequent, the steps are therefore joined into a class of their own, in which
 * each is a constant.
 */
public final class AppendChecker {
  /** So many that a factory that is soon dropped never pays for a class. */
  private static final int APPENDS_TO_SPECIALISE = 5_000;

  private final Rules rules;

  // Collections in other threads may race on these two, which at worst makes a second class.
  private @Nullable Invoker specialised;
  private int appendsLeft = APPENDS_TO_SPECIALISE;

  public AppendChecker(Rules rules) {
    this.rules = rules;
  }

  /** Throws to refuse the element, or gives it as the hooks left it. */
  public Object admit(Object instance, @Nullable Object element) {
    Invoker own = specialised;
    if (own != null) {
      return Objects.requireNonNull(own.invoke(instance, element));
    } else if (--appendsLeft <= 0) {
      specialised = specialise();
    }
    return rules.admit(instance, element, Patch.NO_POSITION);
  }

  private Invoker specialise() {
    MethodHandle admit =
        Handles.find(
            MethodHandles.lookup(),
            ElementStep.class,
            "admit",
            Object.class,
            Object.class,
            int.class);
    MethodHandle steps =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 0, Object.class);
    for (ElementStep step : rules.elementSteps()) {
      MethodHandle next =
          MethodHandles.insertArguments(admit.bindTo(step.direct()), 2, Patch.NO_POSITION);
      steps =
          MethodHandles.permuteArguments(
              MethodHandles.collectArguments(next, 1, steps), steps.type(), 0, 0, 1);
    }
    return Handles.invoker(steps);
  }
}
