package dev.listsmith.declare;

import dev.listsmith.query.reflect.KotlinClasses;
import dev.listsmith.query.reflect.KotlinMethod;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Kotlin's compiler does to the methods of a collection. */
final class KotlinCollections {
  /** These read, but give something that Java could change the collection through. */
  private static final Set<String> STUBBED_READS = Set.of("iterator", "listIterator", "subList");

  private KotlinCollections() {}

  /** The name of the list method that a method would stand for. Kotlin renames two of them. */
  static String listNameOf(Method method) {
    String name = KotlinMethod.nameOf(method);
    Class<?>[] parameters = method.getParameterTypes();
    if (name.equals("getSize") && method.getReturnType() == int.class && isKotlin(method)) {
      return "size";
    }
    boolean byIndex = parameters.length == 1 && parameters[0] == int.class;
    return name.equals("removeAt") && byIndex && isKotlin(method) ? "remove" : name;
  }

  /**
   * Whether a method that reads has a body that nobody wrote. An abstract class that extends a
   * read-only {@code Iterable} or {@code List} gets such bodies, which only throw.
   */
  static boolean isStub(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return STUBBED_READS.contains(method.getName())
        && !owner.isInterface()
        && (method.getModifiers() & (Modifier.ABSTRACT | Modifier.FINAL)) == 0
        && !method.isBridge()
        && isKotlin(method)
        && !KotlinClasses.wordsOf(owner).contains(method.getName());
  }

  /**
   * The static method that holds the body of an interface's abstract method, or null. Bodies were
   * compiled like that before Kotlin 2.2, and still are under {@code -jvm-default=disable}.
   */
  static @Nullable Method movedBodyOf(Method method) {
    Class<?> owner = method.getDeclaringClass();
    if (MethodGroup.isLibrary(owner)
        || !owner.isInterface()
        || !Modifier.isAbstract(method.getModifiers())
        || !isKotlin(method)) {
      return null;
    }
    MethodType moved = Signatures.erasure(method).insertParameterTypes(0, owner);
    return Arrays.stream(owner.getDeclaredClasses())
        .filter(nested -> nested.getSimpleName().equals("DefaultImpls"))
        .flatMap(nested -> MethodGroup.declaredBy(nested).stream())
        .filter(
            each ->
                each.getName().equals(method.getName()) && Signatures.erasure(each).equals(moved))
        .findFirst()
        .orElse(null);
  }

  private static boolean isKotlin(Method method) {
    return KotlinClasses.isKotlin(method.getDeclaringClass());
  }
}
