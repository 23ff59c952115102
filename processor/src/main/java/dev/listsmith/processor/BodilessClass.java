package dev.listsmith.processor;

import static net.bytebuddy.jar.asm.Opcodes.ACC_ABSTRACT;
import static net.bytebuddy.jar.asm.Opcodes.ACC_ANNOTATION;
import static net.bytebuddy.jar.asm.Opcodes.ACC_BRIDGE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_ENUM;
import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_INTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PROTECTED;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_RECORD;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_TRANSIENT;
import static net.bytebuddy.jar.asm.Opcodes.ACC_VARARGS;
import static net.bytebuddy.jar.asm.Opcodes.ACC_VOLATILE;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.RecordComponentVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes a class that looks to reflection as the compiled type will, but has none of its code: each
 * body only throws, and nothing is initialized but the {@link EnumConstants}.
 *
 * <p>It copies all that reflection can show, and not only what the checker reads today, so that a
 * new check needs nothing here.
 */
final class BodilessClass {
  private final TypeElement type;
  private final TypeNames names;
  private final AnnotationCopier annotations;
  private final ClassWriter out = new ClassWriter(0);

  /** The name and descriptor of each method written so far. */
  private final Set<String> written = new HashSet<>();

  BodilessClass(TypeElement type, TypeNames names, AnnotationCopier annotations) {
    this.type = type;
    this.names = names;
    this.annotations = annotations;
  }

  /**
   * Gives the class file.
   *
   * @param bridged the inherited methods for which the compiler will write a bridge
   */
  byte[] write(List<ExecutableElement> bridged) {
    header();
    annotations.copy(type, descriptor -> out.visitAnnotation(descriptor, true));
    nesting(type);
    boolean isEnum = type.getKind() == ElementKind.ENUM;
    if (isEnum) {
      new EnumConstants(type, names).write(out);
    }
    for (Element member : type.getEnclosedElements()) {
      if (isEnum && EnumConstants.replaces(member)) {
        continue;
      }
      if (member instanceof TypeElement nested) {
        nesting(nested);
      } else if (member.getKind().isField()) {
        field(member);
      } else if (member.getKind() == ElementKind.METHOD
          || member.getKind() == ElementKind.CONSTRUCTOR) {
        method((ExecutableElement) member);
      }
    }
    // Older Eclipse compilers throw when another kind of class is asked for its components.
    if (type.getKind() == ElementKind.RECORD) {
      type.getRecordComponents().forEach(this::component);
    }
    for (ExecutableElement method : bridged) {
      if (!names.takesUnknown(method)) {
        implicitMethod(ACC_BRIDGE | ACC_SYNTHETIC, method, names.descriptor(method), null);
      }
    }
    return out.toByteArray();
  }

  private void header() {
    // Only the entry for a nested class can say protected, private or static.
    int access = accessOf(type);
    int topLevel =
        (access & ~(ACC_PROTECTED | ACC_PRIVATE | ACC_STATIC))
            | ((access & ACC_PROTECTED) != 0 ? ACC_PUBLIC : 0)
            | (type.getKind() == ElementKind.RECORD ? ACC_RECORD : 0);
    TypeMirror parent = type.getSuperclass();
    out.visit(
        V17,
        topLevel,
        names.of(type),
        names.signature(type),
        parent.getKind() == TypeKind.NONE ? "java/lang/Object" : names.of(parent),
        namesOf(type.getInterfaces()));
    // The subclasses of an enum are its constants' bodies, which the model does not have.
    if (type.getKind() != ElementKind.ENUM) {
      type.getPermittedSubclasses().forEach(each -> out.visitPermittedSubclass(names.of(each)));
    }
  }

  /** The outer and the nested class must both have this entry. */
  private void nesting(TypeElement nested) {
    if (nested.getEnclosingElement() instanceof TypeElement outer) {
      out.visitInnerClass(
          names.of(nested), names.of(outer), nested.getSimpleName().toString(), accessOf(nested));
    }
  }

  private void field(Element field) {
    FieldVisitor copy =
        out.visitField(
            accessOf(field),
            field.getSimpleName().toString(),
            names.descriptor(field.asType()),
            names.signature(field.asType()),
            null);
    annotations.copy(field, descriptor -> copy.visitAnnotation(descriptor, true));
  }

  private void method(ExecutableElement method) {
    // It is no getter, and no source can call it. Reflection would fail on the whole class for it.
    if (names.takesUnknown(method)) {
      return;
    }
    String name = method.getSimpleName().toString();
    String descriptor = names.descriptor(method);
    int access = accessOf(method) | (method.isVarArgs() ? ACC_VARARGS : 0);
    written.add(name + descriptor);
    MethodVisitor copy =
        out.visitMethod(
            access, name, descriptor, names.signature(method), namesOf(method.getThrownTypes()));
    annotations.copyDefault(method, copy);
    annotations.copy(method, annotation -> copy.visitAnnotation(annotation, true));
    if ((access & ACC_ABSTRACT) == 0) {
      throwingBody(copy, descriptor);
    }
  }

  private void component(RecordComponentElement component) {
    String descriptor = names.descriptor(component.asType());
    String signature = names.signature(component.asType());
    RecordComponentVisitor copy =
        out.visitRecordComponent(component.getSimpleName().toString(), descriptor, signature);
    annotations.copy(component, annotation -> copy.visitAnnotation(annotation, true));
    implicitMethod(0, component, "()" + descriptor, "()" + signature);
  }

  /** Writes a method that the compiler will add, unless the model has it already. */
  private void implicitMethod(
      int access, Element namesake, String descriptor, @Nullable String signature) {
    String name = namesake.getSimpleName().toString();
    if (written.add(name + descriptor)) {
      throwingBody(
          out.visitMethod(ACC_PUBLIC | access, name, descriptor, signature, null), descriptor);
    }
  }

  private static void throwingBody(MethodVisitor method, String descriptor) {
    method.visitCode();
    method.visitInsn(ACONST_NULL);
    method.visitInsn(ATHROW);
    method.visitMaxs(1, Type.getArgumentsAndReturnSizes(descriptor) >> 2);
  }

  private String[] namesOf(List<? extends TypeMirror> types) {
    return types.stream().map(names::of).toArray(String[]::new);
  }

  private static int accessOf(Element element) {
    int access =
        switch (element.getKind()) {
          case INTERFACE -> ACC_INTERFACE | ACC_ABSTRACT;
          case ANNOTATION_TYPE -> ACC_INTERFACE | ACC_ABSTRACT | ACC_ANNOTATION;
          case ENUM, ENUM_CONSTANT -> ACC_ENUM;
          case RECORD -> ACC_FINAL;
          default -> 0;
        };
    for (Modifier modifier : element.getModifiers()) {
      access |=
          switch (modifier) {
            case PUBLIC -> ACC_PUBLIC;
            case PROTECTED -> ACC_PROTECTED;
            case PRIVATE -> ACC_PRIVATE;
            case ABSTRACT -> ACC_ABSTRACT;
            case STATIC -> ACC_STATIC;
            case FINAL -> ACC_FINAL;
            case TRANSIENT -> ACC_TRANSIENT;
            case VOLATILE -> ACC_VOLATILE;
            default -> 0;
          };
    }
    // The constants of the copy are instances of the enum itself, even if they have bodies.
    return element.getKind() == ElementKind.ENUM ? access & ~ACC_ABSTRACT : access;
  }
}
