package dev.listsmith.query.property;

import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one method that a lambda calls on its argument. A compiler writes such a lambda for a method
 * reference that the JVM could not link, as on a type variable with several bounds.
 *
 * @param owner the name of the class on which it is called, with dots
 */
public record LambdaBody(String owner, String method) {
  private static final Pattern BOXING =
      Pattern.compile("java\\.lang\\.(\\w+)\\.valueOf\\(.\\)Ljava/lang/\\1;");

  /** Reads a lambda's static method. Null if it does anything more, or cannot be read. */
  public static @Nullable LambdaBody of(Class<?> host, String name, String descriptor) {
    boolean compilersOwn = name.startsWith("lambda$") || name.startsWith("access$");
    List<Instruction> code = compilersOwn ? ClassFile.codeOf(host, name, descriptor) : null;
    if (code == null) {
      return null;
    }
    List<Instruction> steps = code.stream().filter(step -> !onlyConverts(step)).toList();
    if (steps.size() != 3
        || !steps.get(0).equals(Instruction.LOAD_THIS) // in a static method, the first argument
        || !steps.get(2).returnsValue()) {
      return null;
    }
    Instruction call = steps.get(1);
    if (call.opcode() != INVOKESTATIC) {
      return call.isCall() ? new LambdaBody(call.owner(), call.name()) : null;
    }
    // A nested class reaches a protected method through a bridge in a class around it.
    Class<?> outer = host.getEnclosingClass();
    while (outer != null && !outer.getName().equals(call.owner())) {
      outer = outer.getEnclosingClass();
    }
    return outer == null ? null : of(outer, call.name(), call.descriptor());
  }

  private static boolean onlyConverts(Instruction step) {
    return step.opcode() == CHECKCAST
        || (BOXING.matcher(step.owner() + "." + step.name() + step.descriptor()).matches()
            && !step.owner().equals(String.class.getName()));
  }
}
