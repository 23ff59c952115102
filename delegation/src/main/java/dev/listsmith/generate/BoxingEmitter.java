package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFNONNULL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.POP;

import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.Unboxed;
import java.lang.invoke.MethodType;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Type;

/** Writes a method that boxes its Kotlin values, calls the one that does the work, and unboxes. */
record BoxingEmitter(CodeWriter code) {

  void emit(MethodBody.Boxing body) {
    KotlinMethod method = body.method();
    Class<?>[] given = method.method().getParameterTypes();
    code.loadThis();
    int local = 1;
    for (int i = 0; i < given.length; i++) {
      local = code.load(given[i], local);
      Unboxed parameter = method.parameters().get(i);
      if (parameter != null) {
        MethodType type = MethodType.methodType(parameter.valueClass(), parameter.content());
        convert(parameter, INVOKESTATIC, Unboxed.BOX, type);
      }
    }
    code.out.visitMethodInsn(
        INVOKEVIRTUAL,
        code.self,
        body.target(),
        method.boxedType().toMethodDescriptorString(),
        false);
    Unboxed result = method.result();
    if (result != null) {
      convert(result, INVOKEVIRTUAL, Unboxed.UNBOX, MethodType.methodType(result.content()));
    }
    code.finish(method.method().getReturnType());
  }

  private void convert(Unboxed value, int opcode, String name, MethodType type) {
    Label present = new Label();
    Label done = new Label();
    if (value.nullable()) {
      // The null is pushed anew, so that the two branches agree on its class.
      code.out.visitInsn(DUP);
      code.out.visitJumpInsn(IFNONNULL, present);
      code.out.visitInsn(POP);
      code.out.visitInsn(ACONST_NULL);
      code.out.visitJumpInsn(GOTO, done);
    }
    code.out.visitLabel(present);
    code.out.visitMethodInsn(
        opcode,
        Type.getInternalName(value.valueClass()),
        name,
        type.toMethodDescriptorString(),
        false);
    code.out.visitLabel(done);
  }
}
