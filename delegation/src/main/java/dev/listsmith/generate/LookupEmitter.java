package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/** Writes a class whose one method, private and static, returns {@code MethodHandles.lookup()}. */
public final class LookupEmitter {
  public static final String METHOD = "lookup";

  private LookupEmitter() {}

  /** The class is in the package of the given one. */
  public static byte[] emit(Class<?> beside) {
    String name = Type.getInternalName(beside) + "$ListsmithLookup";
    String descriptor = Type.getMethodDescriptor(Type.getType(MethodHandles.Lookup.class));
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        V17, ACC_FINAL | ACC_SYNTHETIC, name, null, Type.getInternalName(Object.class), null);
    MethodVisitor out =
        writer.visitMethod(ACC_PRIVATE | ACC_STATIC, METHOD, descriptor, null, null);
    out.visitMethodInsn(
        INVOKESTATIC, Type.getInternalName(MethodHandles.class), METHOD, descriptor, false);
    out.visitInsn(ARETURN);
    out.visitMaxs(1, 0);
    return writer.toByteArray();
  }
}
