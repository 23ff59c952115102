package dev.listsmith.rule;

import dev.listsmith.query.jit.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each list of rules as one method handle that calls them all in order. The JIT does not unroll a
 * loop over a list in time to see which rules it holds, but it does see through a constant handle.
 *
 * @param admit takes the element first, since each step is given the one that the last gave
 */
record JoinedRules(
    Rules rules,
    MethodHandle admit,
    MethodHandle recheck,
    MethodHandle judge,
    @Nullable Settling settling) {

  static JoinedRules of(Rules rules) {
    List<ElementStep> steps = rules.elementSteps().stream().map(ElementStep::direct).toList();
    List<ListRule> listRules = rules.listRules().stream().map(ListRule::direct).toList();
    MethodHandle admit = method(ElementStep.class, "admit", Object.class, Object.class, int.class);
    Settling settling = rules.settling();
    return new JoinedRules(
        rules,
        chained(steps, admit),
        chained(steps.stream().filter(step -> step.rechecks(false)).toList(), admit),
        inTurn(listRules, method(ListRule.class, "check", Outcome.class)),
        settling == null ? null : settling.direct());
  }

  private static MethodHandle method(Class<?> kind, String name, Class<?>... parameters) {
    return Handles.find(MethodHandles.lookup(), kind, name, parameters);
  }

  /** Calls a void method on each rule, with the same arguments. */
  private static MethodHandle inTurn(List<?> rules, MethodHandle method) {
    MethodHandle all = MethodHandles.empty(method.type().dropParameterTypes(0, 1));
    for (Object rule : rules) {
      all = MethodHandles.foldArguments(method.bindTo(rule), all);
    }
    return all;
  }

  /** Passes the element from each step to the next. */
  private static MethodHandle chained(List<ElementStep> steps, MethodHandle admit) {
    MethodType type = MethodType.methodType(Object.class, Object.class, Object.class, int.class);
    MethodHandle all =
        MethodHandles.dropArguments(
            MethodHandles.identity(Object.class), 1, Object.class, int.class);
    for (ElementStep step : steps) {
      // From (result so far, first element, instance, position) to the step's own parameters.
      MethodHandle next =
          MethodHandles.permuteArguments(
              admit.bindTo(step), type.insertParameterTypes(0, Object.class), 2, 0, 3);
      all = MethodHandles.foldArguments(next, all);
    }
    return all;
  }
}
