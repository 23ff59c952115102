package dev.listsmith.query.jit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Uses a member, or a method handle, through shared code until it is busy, and from then on through
 * a class of its own.
 *
 * <p>Such a class is as fast as a direct call, but it and its method handles take milliseconds to
 * make in a new JVM. Most members are never used often enough to win that back.
 */
public final class WarmingInvoker extends Warming<Invoker> implements Invoker {
  private final Invoker shared;
  private final @Nullable MethodHandle given;

  /**
   * Makes an invoker for a member that is accessible already.
   *
   * @param member a field or a method is given the instance, even if it is static, and then the
   *     method's one argument, or an array if it has more. A constructor is given its first
   *     argument, and then an array of the others
   */
  public WarmingInvoker(Member member) {
    super(Threshold.MEMBER_CALLS);
    this.given = null;
    this.shared = new ReflectingInvoker(member);
  }

  /** Makes an invoker for a handle of up to two parameters. */
  public WarmingInvoker(MethodHandle handle) {
    super(Threshold.MEMBER_CALLS);
    this.given = handle;
    this.shared = new InvokerTemplate(erased(handle));
  }

  @Override
  public @Nullable Object invoke(@Nullable Object first, @Nullable Object second) {

    Invoker own = ownFor(1);
    return own != null ? own.invoke(first, second) : shared.invoke(first, second);
  }

  @Override
  public Invoker direct() {
    return Objects.requireNonNullElse(ownNow(), this);
  }

  @Override
  protected Invoker makeOwn(Copier copier) {
    MethodHandle handle = given != null ? given : ((ReflectingInvoker) shared).handle();
    return copier.copy(
        Invoker.class, InvokerTemplate.class, MethodHandles.lookup(), erased(handle));
  }

  private static MethodHandle erased(MethodHandle handle) {
    int count = handle.type().parameterCount();
    return MethodHandles.dropArguments(handle, count, Collections.nCopies(2 - count, Object.class))
        .asType(MethodType.genericMethodType(2));
  }
}
