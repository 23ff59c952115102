package dev.listsmith.processor;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Copies the annotations that reflection will see, from the compiler's model into a class file. */
final class AnnotationCopier {
  private final TypeNames names;

  AnnotationCopier(TypeNames names) {
    this.names = names;
  }

  /**
   * Copies those of one declaration.
   *
   * @param begin starts an annotation on the copy, given the descriptor of its class
   */
  void copy(Element declaration, Function<String, AnnotationVisitor> begin) {
    for (AnnotationMirror annotation : declaration.getAnnotationMirrors()) {
      String descriptor = names.descriptor(annotation.getAnnotationType());
      if (isKeptAtRunTime(annotation)) {
        copyValues(annotation, begin.apply(descriptor));
      }
    }
  }

  /** Copies the default value of a method of an annotation, if it has one. */
  void copyDefault(ExecutableElement method, MethodVisitor out) {
    AnnotationValue value = method.getDefaultValue();
    if (value != null) {
      AnnotationVisitor copy = out.visitAnnotationDefault();
      copyValue(null, value, method.getReturnType(), copy);
      copy.visitEnd();
    }
  }

  private static boolean isKeptAtRunTime(AnnotationMirror annotation) {
    Retention retention = annotation.getAnnotationType().asElement().getAnnotation(Retention.class);
    return retention != null && retention.value() == RetentionPolicy.RUNTIME;
  }

  private void copyValues(AnnotationMirror annotation, AnnotationVisitor out) {
    Map<? extends ExecutableElement, ? extends AnnotationValue> given =
        annotation.getElementValues();
    given.forEach(
        (method, value) ->
            copyValue(method.getSimpleName().toString(), value, method.getReturnType(), out));
    for (ExecutableElement method :
        ElementFilter.methodsIn(annotation.getAnnotationType().asElement().getEnclosedElements())) {
      if (method.getDefaultValue() == null && !given.containsKey(method)) {
        names.noteUnknown();
      }
    }
    out.visitEnd();
  }

  private void copyValue(
      @Nullable String name, AnnotationValue written, TypeMirror wanted, AnnotationVisitor out) {
    Object value = written.getValue();
    if (wanted instanceof ArrayType array) {
      AnnotationVisitor members = out.visitArray(name);
      for (Object member : value instanceof List<?> many ? many : List.of(written)) {
        copyValue(null, (AnnotationValue) member, array.getComponentType(), members);
      }
      members.visitEnd();
    } else if (value instanceof AnnotationMirror nested) {
      copyValues(nested, out.visitAnnotation(name, names.descriptor(nested.getAnnotationType())));
    } else if (value instanceof VariableElement constant) {
      out.visitEnum(name, names.descriptor(constant.asType()), constant.getSimpleName().toString());
    } else if (value instanceof TypeMirror type) {
      out.visit(name, Type.getType(names.descriptor(type)));
    } else if (isConstant(value)) {
      out.visit(name, value);
    } else {
      names.noteUnknown();
    }
  }

  /** In place of a value that does not compile, compilers give one of these two strings. */
  private static boolean isConstant(@Nullable Object value) {
    return value instanceof String text
        ? !text.equals("<error>") && !text.equals("<any>")
        : value instanceof Number || value instanceof Boolean || value instanceof Character;
  }
}
