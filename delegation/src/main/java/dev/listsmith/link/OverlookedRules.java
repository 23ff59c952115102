package dev.listsmith.link;

import dev.listsmith.declare.Companions;
import dev.listsmith.declare.Fault;
import dev.listsmith.declare.MethodGroup;
import dev.listsmith.declare.Overriding;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Tells which rules were never run by release 1.0, which wrote serial format 1. What it stored may
 * break them, and must open all the same. Every kind of rule that it missed is listed here.
 */
public final class OverlookedRules {
  private OverlookedRules() {}

  static boolean include(Method rule, Class<?> type, List<MethodGroup> groups) {
    if (!Companions.holdersOf(rule, type).isEmpty()) {
      return true; // it looked for no Kotlin companion
    }
    MethodGroup group = MethodGroup.containing(rule, groups);
    return group != null
        && !group.namesakes().isEmpty()
        && lostToNamesake(rule, group, TypeRef.of(type));
  }

  /** Whether a fault is in a Kotlin object, where that release never looked. */
  public static boolean include(Fault fault, Class<?> type) {
    if (fault.place().member() instanceof Method rule) {
      return Companions.isObject(rule.getDeclaringClass())
          || !Companions.holdersOf(rule, type).isEmpty();
    }
    return fault.place().member() instanceof Class<?> owner && Companions.isObject(owner);
  }

  /** That release took all methods of one signature for one method, and ran only the last body. */
  private static boolean lostToNamesake(Method rule, MethodGroup group, TypeRef type) {
    String signature = signature(rule, type);
    List<Method> takenForOne =
        Stream.concat(
                group.declarations().stream(),
                group.namesakes().stream()
                    .filter(namesake -> signature(namesake, type).equals(signature)))
            .toList();
    Method ran = new MethodGroup(takenForOne, List.of()).body();
    return ran != null && group.namesakes().contains(ran);
  }

  private static String signature(Method method, TypeRef type) {
    return Overriding.signature(
        method, Objects.requireNonNull(type.as(method.getDeclaringClass())));
  }
}
