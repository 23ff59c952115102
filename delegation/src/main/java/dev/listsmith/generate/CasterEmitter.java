package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Writes a <em>caster</em>: a public class whose one method casts to a class that is not public.
 * The JVM lets only that class's own package cast to it, but lets anyone pass the result on.
 */
public final class CasterEmitter {
  private static final String METHOD = "cast";

  private CasterEmitter() {}

  /** The name must be in the package of the target, or of its members if it is an array. */
  public static byte[] emit(String name, Class<?> target) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_FINAL | ACC_SYNTHETIC,
        name.replace('.', '/'),
        null,
        Type.getInternalName(Object.class),
        null);
    MethodVisitor out =
        writer.visitMethod(ACC_PUBLIC | ACC_STATIC, METHOD, descriptor(target), null, null);
    out.visitVarInsn(ALOAD, 0);
    out.visitTypeInsn(CHECKCAST, Type.getInternalName(target));
    out.visitInsn(ARETURN);
    out.visitMaxs(1, 1);
    return writer.toByteArray();
  }

  static void call(MethodVisitor out, Class<?> caster, Class<?> target) {
    out.visitMethodInsn(
        INVOKESTATIC, Type.getInternalName(caster), METHOD, descriptor(target), false);
  }

  private static String descriptor(Class<?> target) {
    return Type.getMethodDescriptor(Type.getType(target), Type.getType(Object.class));
  }
}
