package dev.listsmith.processor;

import static net.bytebuddy.jar.asm.Opcodes.AASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.SIPUSH;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;

/**
 * Gives the copy of an enum its constants, each with a name and a position and nothing else.
 *
 * <p>Reflection reads all the annotations of a member at once, and calls {@code values()} of each
 * enum that they name. So this is the one piece of a {@link BodilessClass} that has to run.
 */
final class EnumConstants {
  private static final String NAME_AND_POSITION = "(Ljava/lang/String;I)V";

  private final String owner;
  private final String descriptor;
  private final List<String> constants;

  EnumConstants(TypeElement type, TypeNames names) {
    this.owner = names.of(type);
    this.descriptor = "L" + owner + ";";
    this.constants =
        type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(constant -> constant.getSimpleName().toString())
            .toList();
  }

  /** Whether what {@link #write} adds takes the place of this member of an enum. */
  static boolean replaces(Element member) {
    return member instanceof ExecutableElement method
        && (method.getKind() == ElementKind.CONSTRUCTOR
            || (method.getSimpleName().contentEquals("values")
                && method.getParameters().isEmpty()));
  }

  void write(ClassVisitor out) {
    constructor(out.visitMethod(ACC_PRIVATE, "<init>", NAME_AND_POSITION, null, null));
    initializer(out.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null));
    values(out.visitMethod(ACC_PUBLIC | ACC_STATIC, "values", "()[" + descriptor, null, null));
  }

  private static void constructor(MethodVisitor code) {
    code.visitCode();
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitVarInsn(ILOAD, 2);
    code.visitMethodInsn(INVOKESPECIAL, "java/lang/Enum", "<init>", NAME_AND_POSITION, false);
    code.visitInsn(RETURN);
    code.visitMaxs(3, 3);
  }

  private void initializer(MethodVisitor code) {
    code.visitCode();
    for (int position = 0; position < constants.size(); position++) {
      code.visitTypeInsn(NEW, owner);
      code.visitInsn(DUP);
      code.visitLdcInsn(constants.get(position));
      code.visitIntInsn(SIPUSH, position);
      code.visitMethodInsn(INVOKESPECIAL, owner, "<init>", NAME_AND_POSITION, false);
      code.visitFieldInsn(PUTSTATIC, owner, constants.get(position), descriptor);
    }
    code.visitInsn(RETURN);
    code.visitMaxs(4, 0);
  }

  private void values(MethodVisitor code) {
    code.visitCode();
    code.visitIntInsn(SIPUSH, constants.size());
    code.visitTypeInsn(ANEWARRAY, owner);
    for (int position = 0; position < constants.size(); position++) {
      code.visitInsn(DUP);
      code.visitIntInsn(SIPUSH, position);
      code.visitFieldInsn(GETSTATIC, owner, constants.get(position), descriptor);
      code.visitInsn(AASTORE);
    }
    code.visitInsn(ARETURN);
    code.visitMaxs(4, 0);
  }
}
