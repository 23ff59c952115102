package dev.listsmith.processor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Writes the compiler's types as a class file does: as names, descriptors and generic signatures.
 * It remembers each class that it has named, since those are the ones that a loader may be asked
 * for.
 */
final class TypeNames {
  /** Stands for a type that the compiler could not even name. No class has this name. */
  private static final String UNKNOWN = "unknown-type";

  private final Elements elements;
  private final Map<String, TypeElement> named = new HashMap<>();
  private int unknown;

  TypeNames(Elements elements) {
    this.elements = elements;
  }

  @Nullable TypeElement typeNamed(String binaryName) {
    TypeElement known = named.get(binaryName);
    if (known != null) {
      return known;
    }
    // Kotlin's metadata names value classes that no signature shows.
    TypeElement found = elements.getTypeElement(binaryName.replace('$', '.'));
    return found != null && elements.getBinaryName(found).contentEquals(binaryName) ? found : null;
  }

  /** How often something was met that the compiler could not find. */
  int unknownSoFar() {
    return unknown;
  }

  String noteUnknown() {
    unknown++;
    return UNKNOWN;
  }

  /** The name with slashes, such as {@code java/util/Map$Entry}. */
  String of(TypeElement type) {
    String name = elements.getBinaryName(type).toString();
    named.putIfAbsent(name, type);
    return name.replace('.', '/');
  }

  /** The name of the class that a type is erased to. */
  String of(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> of((TypeElement) ((DeclaredType) type).asElement());
      case TYPEVAR -> {
        // Not getUpperBound(): for several bounds, the Eclipse compiler gives the variable itself.
        List<? extends TypeMirror> bounds =
            ((TypeParameterElement) ((TypeVariable) type).asElement()).getBounds();
        yield bounds.isEmpty() ? "java/lang/Object" : of(bounds.get(0));
      }
      case ERROR -> {
        // Its own name, which then shows in the note that says why a type was not checked.
        noteUnknown();
        yield ((DeclaredType) type).asElement().toString().replace('.', '/');
      }
      default -> noteUnknown();
    };
  }

  String descriptor(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> "Z";
      case BYTE -> "B";
      case CHAR -> "C";
      case SHORT -> "S";
      case INT -> "I";
      case LONG -> "J";
      case FLOAT -> "F";
      case DOUBLE -> "D";
      case VOID -> "V";
      case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
      default -> "L" + of(type) + ";";
    };
  }

  /** Whether a method takes a class that the compiler could not find. */
  boolean takesUnknown(ExecutableElement method) {
    int before = unknown;
    method.getParameters().forEach(parameter -> signature(parameter.asType()));
    return unknown > before;
  }

  /** It only compares, so an unknown class that it meets is held against no source. */
  boolean haveSameDescriptor(ExecutableElement one, ExecutableElement other) {
    int before = unknown;
    boolean same = descriptor(one).equals(descriptor(other));
    unknown = before;
    return same;
  }

  String descriptor(ExecutableElement method) {
    StringBuilder text = new StringBuilder("(");
    method.getParameters().forEach(parameter -> text.append(descriptor(parameter.asType())));
    return text.append(')').append(descriptor(method.getReturnType())).toString();
  }

  String signature(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> "L" + of(type) + arguments((DeclaredType) type) + ";";
      case TYPEVAR -> "T" + ((TypeVariable) type).asElement().getSimpleName() + ";";
      case ARRAY -> "[" + signature(((ArrayType) type).getComponentType());
      case WILDCARD -> wildcard((WildcardType) type);
      default -> descriptor(type);
    };
  }

  String signature(ExecutableElement method) {
    StringBuilder text = new StringBuilder(variables(method.getTypeParameters())).append('(');
    method.getParameters().forEach(parameter -> text.append(signature(parameter.asType())));
    text.append(')').append(signature(method.getReturnType()));
    method.getThrownTypes().forEach(thrown -> text.append('^').append(signature(thrown)));
    return text.toString();
  }

  String signature(TypeElement type) {
    StringBuilder text = new StringBuilder(variables(type.getTypeParameters()));
    TypeMirror parent = type.getSuperclass();
    text.append(parent.getKind() == TypeKind.NONE ? "Ljava/lang/Object;" : signature(parent));
    type.getInterfaces().forEach(each -> text.append(signature(each)));
    return text.toString();
  }

  private String arguments(DeclaredType type) {
    StringJoiner text = new StringJoiner("", "<", ">").setEmptyValue("");
    type.getTypeArguments().forEach(argument -> text.add(signature(argument)));
    return text.toString();
  }

  private String wildcard(WildcardType type) {
    if (type.getExtendsBound() != null) {
      return "+" + signature(type.getExtendsBound());
    }
    return type.getSuperBound() != null ? "-" + signature(type.getSuperBound()) : "*";
  }

  private String variables(List<? extends TypeParameterElement> variables) {
    StringJoiner text = new StringJoiner("", "<", ">").setEmptyValue("");
    for (TypeParameterElement variable : variables) {
      text.add(variable.getSimpleName());
      variable.getBounds().forEach(bound -> text.add(":" + signature(bound)));
      if (variable.getBounds().isEmpty()) {
        text.add(":Ljava/lang/Object;");
      }
    }
    return text.toString();
  }
}
