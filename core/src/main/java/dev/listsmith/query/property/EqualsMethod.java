package dev.listsmith.query.property;

import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEDYNAMIC;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.reflect.Classes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What can be known of a class's {@code equals}, {@code hashCode} and {@code compareTo}. */
enum EqualsMethod {
  /** An instance equals only itself. */
  IDENTITY,
  /** The compiler wrote it for a record: equal instances have equal components. */
  ALL_COMPONENTS,
  OTHER;

  private static final PerClass<EqualsMethod> BY_CLASS = new PerClass<>(EqualsMethod::find);

  /** Calls whose result depends on their receiver and arguments alone. */
  private static final Pattern HARMLESS_CALL =
      Pattern.compile(
          ".*\\.(equals|hashCode|compareTo|getClass)"
              + "|.*\\.(equals-impl0|hashCode-impl|unbox-impl)" // of a Kotlin value class
              + "|java\\.lang\\.(Boolean|Character|Byte|Short|Integer|Long|Float|Double)"
              + "\\.(compare|valueOf|\\w+Value|\\w+Bits)"
              + "|java\\.lang\\.String\\.\\w+IgnoreCase|java\\.lang\\.Enum\\.ordinal"
              + "|java\\.util\\.Objects\\.hash|kotlin\\.jvm\\.internal\\.Intrinsics\\.\\w+");

  static EqualsMethod of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  private static EqualsMethod find(Class<?> type) {
    List<Method> own = overrides(type, "equals");
    if (own.isEmpty()) {
      return IDENTITY;
    }
    return type.isRecord() && ClassFile.of(type) != null && isGenerated(own.get(0))
        ? ALL_COMPONENTS
        : OTHER;
  }

  /**
   * Whether an index that files instances by hash or by order finds what a scan would, given that
   * their fields cannot change.
   */
  static boolean suitsAnIndex(Class<?> type) {
    List<Method> equals = overrides(type, "equals");
    List<Method> hashCode = overrides(type, "hashCode");
    if (type.isRecord()) {
      // The compiler's hashCode covers every component, which the user's equals may not.
      return isGenerated(equals.get(0)) || !isGenerated(hashCode.get(0));
    }
    // A second equals in a subclass disagrees with the first about which objects are equal.
    if (equals.size() > 1 || hashCode.size() != equals.size()) {
      return false;
    }
    Set<String> compared = new HashSet<>();
    Set<String> hashed = new HashSet<>();
    return readOnlyFields(equals, type, compared, new HashSet<>())
        && readOnlyFields(hashCode, type, hashed, new HashSet<>())
        && compared.containsAll(hashed)
        && readOnlyFields(methodsNamed(type, "compareTo"), type, new HashSet<>(), new HashSet<>());
  }

  /** Without a class file, the sign is that the compiler marks its methods as final. */
  private static boolean isGenerated(Method ofRecord) {
    List<Instruction> code = ClassFile.codeOf(ofRecord);
    return code == null
        ? Modifier.isFinal(ofRecord.getModifiers())
        : code.stream().anyMatch(step -> step.owner().equals("java.lang.runtime.ObjectMethods"));
  }

  /** Whether the methods, and those of the class that they call, depend on nothing but fields. */
  private static boolean readOnlyFields(
      List<Method> methods, Class<?> type, Set<String> fieldsRead, Set<Method> visited) {
    for (Method method : methods) {
      List<Instruction> code = visited.add(method) ? ClassFile.codeOf(method) : List.of();
      if (code == null || Modifier.isNative(method.getModifiers())) {
        return false;
      }
      for (Instruction step : code) {
        boolean own =
            Classes.hierarchy(type).stream()
                .anyMatch(
                    parent -> !Classes.isJdk(parent) && parent.getName().equals(step.owner()));
        boolean harmless =
            switch (step.opcode()) {
              case GETSTATIC, PUTSTATIC, PUTFIELD, INVOKEDYNAMIC -> false;
              case GETFIELD -> {
                fieldsRead.add(step.name());
                yield own;
              }
              default ->
                  !step.isCall()
                      || (own
                          ? readOnlyFields(
                              methodsNamed(type, step.name()), type, fieldsRead, visited)
                          : HARMLESS_CALL.matcher(step.owner() + "." + step.name()).matches());
            };
        if (!harmless) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each version of one of {@code Object}'s methods in the class and its supertypes. */
  private static List<Method> overrides(Class<?> type, String name) {
    List<Class<?>> parameters = name.equals("equals") ? List.of(Object.class) : List.of();
    return methodsNamed(type, name).stream()
        .filter(method -> List.of(method.getParameterTypes()).equals(parameters))
        .toList();
  }

  private static List<Method> methodsNamed(Class<?> type, String name) {
    return Classes.hierarchy(type).stream()
        .filter(owner -> owner != Object.class && owner != Enum.class)
        .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
        .filter(method -> method.getName().equals(name))
        .filter(method -> !Modifier.isAbstract(method.getModifiers()))
        .toList();
  }
}
