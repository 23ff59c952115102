package dev.listsmith.query.property;

import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;

import dev.listsmith.query.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the field that a getter only returns. The getter may cast or box it, or put it in an {@code
 * Optional}. It may also get it from another such getter, as a compiler's bridge method does.
 */
final class Getters {
  /** Getters that call each other in a circle must not be followed for ever. */
  private static final int MOST_CALLS = 8;

  /** Calls that give the same value in another form: the class, the method and its parameters. */
  private static final Pattern REPACKING =
      Pattern.compile(
          "java\\.util\\.Optional(Int|Long|Double)?\\.of(Nullable)?\\(.*"
              + "|java\\.lang\\.(Boolean|Character|Byte|Short|Integer|Long|Float|Double|Number)"
              + "\\.(valueOf\\(.\\)|[a-z]+Value\\(\\)).*");

  private Getters() {}

  /** The field that calling the getter on an instance of exactly this class returns, or null. */
  static @Nullable Field fieldReturnedBy(Method getter, Class<?> type) {
    return fieldReturnedBy(implementationOf(getter, type), type, MOST_CALLS);
  }

  private static @Nullable Field fieldReturnedBy(
      @Nullable Method method, Class<?> type, int callsLeft) {
    List<Instruction> code = method == null ? null : ClassFile.codeOf(method);
    if (code == null
        || code.size() < 3
        || !code.get(0).equals(Instruction.LOAD_THIS)
        || !code.subList(2, code.size() - 1).stream().allMatch(Getters::onlyRepacks)
        || !code.get(code.size() - 1).returnsValue()) {
      return null;
    }
    Instruction source = code.get(1);
    Class<?> owner =
        Classes.hierarchy(type).stream()
            .filter(parent -> parent.getName().equals(source.owner()))
            .findFirst()
            .orElse(null);
    if (owner == null) {
      return null;
    } else if (source.opcode() == GETFIELD) {
      return fieldNamed(source.name(), owner);
    } else if (!source.isCall() || source.opcode() == INVOKESTATIC || callsLeft == 0) {
      return null;
    }
    Method called = methodNamed(source.name(), source.descriptor(), owner);
    if (called != null && source.opcode() != INVOKESPECIAL) {
      called = implementationOf(called, type);
    }
    return fieldReturnedBy(called, type, callsLeft - 1);
  }

  private static boolean onlyRepacks(Instruction step) {
    return step.opcode() == CHECKCAST
        || (step.isCall()
            && REPACKING.matcher(step.owner() + "." + step.name() + step.descriptor()).matches());
  }

  /** The method that a call runs on an instance of the class, or null if that is in doubt. */
  static @Nullable Method implementationOf(Method called, Class<?> type) {
    int modifiers = called.getModifiers();
    if (Modifier.isPrivate(modifiers)) {
      return called;
    }
    Method found = methodNamed(called.getName(), ClassFile.descriptorOf(called), type);
    boolean overrides =
        found != null
            && (Modifier.isPublic(modifiers)
                || Modifier.isProtected(modifiers)
                || inOnePackage(found.getDeclaringClass(), called.getDeclaringClass()));
    return overrides ? found : null;
  }

  private static boolean inOnePackage(Class<?> a, Class<?> b) {
    return a.getClassLoader() == b.getClassLoader()
        && a.getPackageName().equals(b.getPackageName());
  }

  /** As the JVM looks for one: in the class and its superclasses, and then in its interfaces. */
  private static @Nullable Method methodNamed(String name, String descriptor, Class<?> type) {
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      Method declared = among(owner.getDeclaredMethods(), name, descriptor);
      if (declared != null) {
        return declared;
      }
    }
    return among(type.getMethods(), name, descriptor);
  }

  private static @Nullable Method among(Method[] methods, String name, String descriptor) {
    return Arrays.stream(methods)
        .filter(
            method -> method.getName().equals(name) && !Modifier.isStatic(method.getModifiers()))
        .filter(method -> ClassFile.descriptorOf(method).equals(descriptor))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Field fieldNamed(String name, Class<?> type) {
    return Classes.instanceFields(type).stream()
        .filter(field -> field.getName().equals(name))
        .findFirst()
        .orElse(null);
  }
}
