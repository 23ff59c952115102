package dev.listsmith.spring;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.description.type.TypeDescription.Generic;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.DynamicType.Builder.MethodDefinition.ParameterDefinition;
import org.springframework.cglib.core.ReflectUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.core.RepositoryInformation;

/** Writes a repository interface with some methods of another, each now returning a list. */
final class TwinInterface {
  /** Two applications in one JVM may each need a twin of the same repository. */
  private static final AtomicInteger SERIAL = new AtomicInteger();

  private TwinInterface() {}

  static Class<?> define(RepositoryInformation about, Map<Method, Target> methods) {
    Class<?> original = about.getRepositoryInterface();
    String name = original.getName() + "$Listsmith" + SERIAL.incrementAndGet();
    DynamicType.Builder<?> twin =
        new ByteBuddy()
            .makeInterface(generic(Repository.class, about.getDomainType(), about.getIdType()))
            .name(name);
    Set<List<Object>> signatures = new HashSet<>();
    for (Map.Entry<Method, Target> each : methods.entrySet()) {
      Method method = each.getKey();
      // Two parents of the repository may declare the same method.
      if (signatures.add(List.of(method.getName(), List.of(parametersOf(method, original))))) {
        twin = copy(twin, method, each.getValue().elementClass(), original);
      }
    }
    try {
      return ReflectUtils.defineClass(
          name, twin.make().getBytes(), original.getClassLoader(), null, original);
    } catch (Exception e) {
      throw new IllegalStateException(
          original.getSimpleName()
              + " cannot return a declared type: no class can be added to its package.",
          e);
    }
  }

  static Class<?>[] parametersOf(Method method, Class<?> repository) {
    Class<?>[] types = new Class<?>[method.getParameterCount()];
    Arrays.setAll(types, i -> ResolvableType.forMethodParameter(method, i, repository).toClass());
    return types;
  }

  private static DynamicType.Builder<?> copy(
      DynamicType.Builder<?> twin, Method method, Class<?> element, Class<?> repository) {
    Class<?>[] types = parametersOf(method, repository);
    String[] names = new DefaultParameterNameDiscoverer().getParameterNames(method);
    ParameterDefinition<?> named =
        twin.defineMethod(method.getName(), generic(List.class, element), Visibility.PUBLIC);
    for (int i = 0; i < types.length; i++) {
      named =
          named
              .withParameter(types[i], names == null ? "arg" + i : names[i])
              .annotateParameter(method.getParameterAnnotations()[i]);
    }
    // The original has begun the transaction. A second REQUIRES_NEW would begin another.
    List<Annotation> annotations =
        Stream.of(method.getAnnotations())
            .filter(each -> !each.annotationType().getSimpleName().equals("Transactional"))
            .toList();
    return named.withoutCode().annotateMethod(annotations);
  }

  private static Generic generic(Class<?> type, Class<?>... arguments) {
    return Generic.Builder.parameterizedType(type, arguments).build();
  }
}
