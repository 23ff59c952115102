package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;

import java.lang.reflect.Method;
import java.util.List;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/** A method that generated code forwards to, in a class file's terms. */
final class CallTarget {
  final List<Class<?>> parameters;

  final Class<?> returned;
  final String name;

  private final int opcode;
  private final String owner;
  private final boolean onInterface;
  private final String descriptor;

  CallTarget(Class<?> receiver, Method method) {
    this.parameters = List.of(method.getParameterTypes());
    this.returned = method.getReturnType();
    this.onInterface = receiver.isInterface();
    this.opcode = onInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
    this.owner = Type.getInternalName(receiver);
    this.name = method.getName();
    this.descriptor = Type.getMethodDescriptor(method);
  }

  void call(MethodVisitor out) {
    out.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
  }
}
