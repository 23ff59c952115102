package dev.listsmith.spring;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.method.ParameterDescription;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.description.type.TypeDescription.Generic;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.DynamicType.Builder.MethodDefinition.ParameterDefinition;
import net.bytebuddy.dynamic.DynamicType.Builder.MethodDefinition.TypeVariableDefinition;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import org.springframework.cglib.core.ReflectUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.core.RepositoryInformation;
import org.springframework.util.ClassUtils;

/**
 * A repository interface with some queries of another, each now returning a list.
 *
 * <p>Spring finds a method's annotations on the methods that it overrides, too. So each parent that
 * declares such a query has a twin of its own, and these extend one another in the order in which
 * Spring searches.
 */
final class TwinInterface {
  /** Two applications in one JVM may each need a twin of the same repository. */
  private static final AtomicInteger SERIAL = new AtomicInteger();

  private final Class<?> original;

  /** By the name and the parameters of a query, the list that its twin returns. */
  private final Map<List<Object>, Generic> lists = new HashMap<>();

  private final Class<?> type;

  /** Each query comes with whether its collection is wrapped, as in an {@code Optional}. */
  TwinInterface(RepositoryInformation about, Map<Method, Boolean> queries) {
    original = about.getRepositoryInterface();
    Map<TypeDescription, Generic> ancestry = new LinkedHashMap<>();
    addWithParents(TypeDescription.ForLoadedType.of(original).asGenericType(), ancestry);
    queries.forEach(
        (method, isWrapped) -> {
          Generic returned = describe(method, ancestry).getReturnType();
          Generic collection = isWrapped ? returned.getTypeArguments().getOnly() : returned;
          lists.put(
              signatureOf(describe(method, ancestry)), generic(List.class, elementOf(collection)));
        });
    List<Generic> eldestFirst = new ArrayList<>(ancestry.values());
    Collections.reverse(eldestFirst);
    TypeDefinition parent =
        Generic.Builder.parameterizedType(
                Repository.class, about.getDomainType(), about.getIdType())
            .build();
    Class<?> youngest = Repository.class;
    for (Generic each : eldestFirst) {
      if (each.represents(original) || each.getDeclaredMethods().stream().anyMatch(this::isQuery)) {
        youngest = define(each, parent);
        parent = TypeDescription.ForLoadedType.of(youngest);
      }
    }
    type = youngest;
  }

  Class<?> type() {
    return type;
  }

  Method twinOf(Method query) {
    Class<?>[] types = new Class<?>[query.getParameterCount()];
    Arrays.setAll(types, i -> ResolvableType.forMethodParameter(query, i, original).toClass());
    return ClassUtils.getMethod(type, query.getName(), types);
  }

  private static void addWithParents(Generic type, Map<TypeDescription, Generic> found) {
    if (found.putIfAbsent(type.asErasure(), type) == null) {
      type.getInterfaces().forEach(parent -> addWithParents(parent, found));
    }
  }

  /** With the type arguments that the repository gives to the method's interface. */
  private static MethodDescription describe(Method method, Map<TypeDescription, Generic> ancestry) {
    return ancestry.values().stream()
        .flatMap(each -> each.getDeclaredMethods().stream())
        .filter(each -> each.asDefined().represents(method))
        .findFirst()
        .orElseThrow();
  }

  private static List<Object> signatureOf(MethodDescription method) {
    return List.of(method.getName(), List.copyOf(method.getParameters().asTypeList().asErasures()));
  }

  private boolean isQuery(MethodDescription method) {
    return !method.isBridge() && !method.isStatic() && lists.containsKey(signatureOf(method));
  }

  private static Generic elementOf(Generic iterable) {
    if (iterable.getSort().isTypeVariable() || iterable.getSort().isWildcard()) {
      return elementOf(iterable.getUpperBounds().get(0));
    } else if (iterable.asErasure().represents(Iterable.class)) {
      return iterable.getSort().isParameterized()
          ? iterable.getTypeArguments().getOnly()
          : TypeDescription.ForLoadedType.of(Object.class).asGenericType();
    }
    return elementOf(
        Stream.concat(
                Stream.ofNullable(iterable.getSuperClass()), iterable.getInterfaces().stream())
            .filter(parent -> parent.asErasure().isAssignableTo(Iterable.class))
            .findFirst()
            .orElseThrow());
  }

  private Class<?> define(Generic model, TypeDefinition parent) {
    String name = original.getName() + "$Listsmith" + SERIAL.incrementAndGet();
    DynamicType.Builder<?> twin =
        new ByteBuddy()
            .with(TypeValidation.DISABLED)
            .makeInterface(parent)
            .name(name)
            .annotateType(
                model.asErasure().getDeclaredAnnotations().stream()
                    // Kotlin's would describe the methods of the original.
                    .filter(mark -> !mark.getAnnotationType().getName().startsWith("kotlin."))
                    .toList());
    for (MethodDescription method : model.getDeclaredMethods()) {
      twin = isQuery(method) ? copy(method, twin) : twin;
    }
    try {
      return ReflectUtils.defineClass(
          name, twin.make().getBytes(), original.getClassLoader(), null, original);
    } catch (Exception e) {
      throw new IllegalStateException(
          original.getSimpleName()
              + " cannot return a declared type: no class can be added to its package."
              + " Open the package to Spring, or return a List.",
          e);
    }
  }

  private DynamicType.Builder<?> copy(MethodDescription method, DynamicType.Builder<?> twin) {
    String[] names =
        new DefaultParameterNameDiscoverer()
            .getParameterNames(
                ((MethodDescription.ForLoadedMethod) method.asDefined()).getLoadedMethod());
    ParameterDefinition<?> named =
        twin.defineMethod(
            method.getName(),
            Objects.requireNonNull(lists.get(signatureOf(method))),
            Visibility.PUBLIC);
    for (ParameterDescription each : method.getParameters()) {
      named =
          named
              .withParameter(
                  each.getType(), names == null ? each.getName() : names[each.getIndex()])
              .annotateParameter(each.getDeclaredAnnotations());
    }
    TypeVariableDefinition<?> whole = named;
    for (Generic variable : method.getTypeVariables()) {
      whole = whole.typeVariable(variable.getSymbol(), variable.getUpperBounds());
    }
    return whole.withoutCode().annotateMethod(method.getDeclaredAnnotations());
  }

  private static Generic generic(Class<?> type, Generic argument) {
    return Generic.Builder.parameterizedType(TypeDescription.ForLoadedType.of(type), argument)
        .build();
  }
}
