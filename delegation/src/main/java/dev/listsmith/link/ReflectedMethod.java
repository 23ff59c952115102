package dev.listsmith.link;

import dev.listsmith.declare.MethodGroup;
import dev.listsmith.list.GuardedList;
import dev.listsmith.query.finder.Source;
import dev.listsmith.query.finder.UserMethod;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.reflect.KotlinMethod;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method with a body of the user's, as a call by name can run it. */
record ReflectedMethod(Method method, @Nullable KotlinMethod kotlin) implements UserMethod {
  static Map<String, List<UserMethod>> allOf(List<MethodGroup> groups) {
    Map<String, List<UserMethod>> byName = new HashMap<>();
    for (MethodGroup group : groups) {
      Method body = group.body();
      // A package-private method of a package-private class is as public as that class allows.
      if (body != null
          && !group.isBehindNamesake()
          && body.getReturnType() != void.class
          && (Modifier.isPublic(body.getModifiers())
              || !Modifier.isPublic(body.getDeclaringClass().getModifiers()))) {
        byName
            .computeIfAbsent(body.getName(), unused -> new ArrayList<>())
            .add(new ReflectedMethod(body, null));
        KotlinMethod kotlin = KotlinMethod.of(body);
        if (kotlin != null && !kotlin.internal()) {
          byName
              .computeIfAbsent(kotlin.name(), unused -> new ArrayList<>())
              .add(new ReflectedMethod(body, kotlin));
        }
      }
    }
    return byName;
  }

  @Override
  public List<Class<?>> parameters() {
    return kotlin == null
        ? List.of(method.getParameterTypes())
        : kotlin.boxedType().parameterList();
  }

  @Override
  public @Nullable Object run(Source source, @Nullable Object[] arguments) {
    MethodHandle own = Handles.of(Access.reach(method));
    MethodHandle handle = kotlin == null ? own : kotlin.withBoxes(own);
    return ((GuardedList) source)
        .withoutChanges(
            instance -> {
              try {
                return handle.bindTo(instance).invokeWithArguments(arguments);
              } catch (Throwable thrown) {
                throw Handles.rethrow(thrown);
              }
            });
  }
}
