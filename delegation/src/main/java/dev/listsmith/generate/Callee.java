package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/** A method that generated code forwards to, in a class file's terms. */
public final class Callee {
  /** Those that the caller's arguments fill: for a static method, all but the first. */
  final List<Class<?>> parameters;

  final Class<?> returned;

  private final int opcode;
  private final String owner;
  private final boolean onInterface;
  private final String name;
  private final String descriptor;

  /** A method of the receiver, or a static one that takes the receiver first. */
  public Callee(Class<?> receiver, Method method) {
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    Class<?> named = isStatic ? method.getDeclaringClass() : receiver;
    this.parameters =
        List.of(method.getParameterTypes()).subList(isStatic ? 1 : 0, method.getParameterCount());
    this.returned = method.getReturnType();
    this.onInterface = named.isInterface();
    this.opcode = isStatic ? INVOKESTATIC : onInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
    this.owner = Type.getInternalName(named);
    this.name = method.getName();
    this.descriptor = Type.getMethodDescriptor(method);
  }

  void call(MethodVisitor out) {
    out.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
  }
}
