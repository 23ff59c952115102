package dev.listsmith.link;

import dev.listsmith.declare.Companions;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.Invoker;
import dev.listsmith.query.jit.WarmingInvoker;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.rule.RuleBody;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotated method, as the body of a rule. It is a record because the JIT treats a record's
 * fields as constants.
 */
record RuleMethod(Invoker invoker) implements RuleBody {

  /** The method as a rule of the type itself, or else of each Kotlin companion that has it. */
  static List<RuleMethod> allOf(Method method, Class<?> type) {

    Invoker invoker = invokerOf(method);
    List<RuleMethod> all = new ArrayList<>();
    for (Field holder : Companions.holdersOf(method, type)) {
      all.add(new RuleMethod(new OnCompanion(Access.invoker(holder), invoker)));
    }
    return all.isEmpty() ? List.of(new RuleMethod(invoker)) : all;
  }

  private static Invoker invokerOf(Method method) {
    KotlinMethod source = KotlinMethod.of(method);
    if (source == null || !source.unboxes()) {
      return Access.invoker(method);
    }
    MethodHandle handle = source.withBoxes(Handles.of(Access.reach(method)));
    return new WarmingInvoker(Handles.asInvoked(handle, method));
  }

  /** It reads the companion only when it is called, since that runs the user's initializers. */
  private record OnCompanion(Invoker companion, Invoker method) implements Invoker {
    @Override
    public @Nullable Object invoke(@Nullable Object instance, @Nullable Object element) {
      return method.invoke(companion.invoke(null, null), element);
    }

    @Override
    public Invoker direct() {
      return new OnCompanion(companion.direct(), method.direct());
    }
  }

  @Override
  public @Nullable Object call(Object instance, @Nullable Object element) {
    return invoker.invoke(instance, element);
  }

  @Override
  public RuleMethod direct() {
    return new RuleMethod(invoker.direct());
  }
}
