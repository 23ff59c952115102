package dev.listsmith.bridge;

import dev.listsmith.Allows;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.declare.Checker;
import dev.listsmith.list.Generated;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells a type that was declared for Listsmith from somebody else's abstract collection. */
public final class DeclaredTypes {
  private static final List<String> MAPPERS =
      List.of("jakarta.persistence.", "javax.persistence.", "org.springframework.data.");

  private DeclaredTypes() {}

  /** Whether a type is one that Listsmith implements, or is meant to. */
  public static boolean isDeclared(Class<?> type, Class<?> element) {
    return mayBeDeclared(type)
        && (isMarked(type)
            || (saysSomething(type)
                && !isObjectOfItsOwn(type, element)
                && canBeImplemented(type, element)));
  }

  /** A quick test that every declared type passes, even one that only a user's factory can make. */
  public static boolean mayBeDeclared(Class<?> type) {
    return Iterable.class.isAssignableFrom(type)
        && Modifier.isAbstract(type.getModifiers())
        && !isOfJdk(type);
  }

  public static boolean isGenerated(Class<?> type) {
    return Generated.class.isAssignableFrom(type);
  }

  /** Whether it is {@code List}, or a supertype of it that is still an {@code Iterable}. */
  public static boolean isListOrWider(Class<?> type) {
    return type.isAssignableFrom(List.class) && Iterable.class.isAssignableFrom(type);
  }

  /**
   * Whether a type id has named a declared type with rules of its own, which may then replace what
   * a field holds. A supertype or a {@code QueryableList} would only drop rules.
   */
  public static boolean isOtherKind(Object value, GuardedCollection present) {
    GuardedCollection read = GuardedCollection.of(value);
    return read != null
        && read.declaredType() != QueryableList.class
        && !read.declaredType().isAssignableFrom(present.declaredType());
  }

  /** The factory with no settings. The element's class counts only for a generic type. */
  @SuppressWarnings("unchecked") // the factory checks both classes
  public static CollectionFactory<Object, ?> defaultFactory(Class<?> type, Class<?> element) {
    Class<Iterable<Object>> declared = (Class<Iterable<Object>>) type;
    return isGeneric(type)
        ? DelegatingCollection.factory(declared, (Class<Object>) element)
        : DelegatingCollection.factory(declared);
  }

  /**
   * Whether it extends {@code DelegatingCollection} or has one of our annotations. Such a type
   * counts as declared even if it has a fault, so that the user is told of the fault.
   */
  public static boolean isMarked(Class<?> type) {
    return DelegatingCollection.class.isAssignableFrom(type)
        || ancestry(type)
            .flatMap(
                each ->
                    Stream.<AnnotatedElement>concat(
                        Stream.of(each), Arrays.stream(each.getDeclaredMethods())))
            .flatMap(place -> Arrays.stream(place.getDeclaredAnnotations()))
            .anyMatch(
                mark ->
                    mark.annotationType().getPackageName().equals(Allows.class.getPackageName()));
  }

  /** One that names no element and asks for no method is a library's base for its own classes. */
  private static boolean saysSomething(Class<?> type) {
    return !isGeneric(type) || Arrays.stream(type.getMethods()).anyMatch(DeclaredTypes::isAskedFor);
  }

  /**
   * An entity, the node of a tree, or a type that brings its own elements. It only happens to be
   * iterable, and a generated instance of it would be a blank.
   */
  private static boolean isObjectOfItsOwn(Class<?> type, Class<?> element) {
    boolean hasState =
        ancestry(type)
            .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
            .anyMatch(field -> !Modifier.isStatic(field.getModifiers()));
    boolean iterates =
        Arrays.stream(type.getMethods())
            .filter(method -> method.getName().equals("iterator") && !method.isBridge())
            .filter(method -> method.getParameterCount() == 0)
            .anyMatch(method -> !isAbstract(method) && !isOfJdk(method.getDeclaringClass()));
    boolean leavesNothing =
        Arrays.stream(type.getMethods()).noneMatch(DeclaredTypes::isAbstract)
            && ancestry(type)
                .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
                .noneMatch(
                    method -> isAbstract(method) && !Modifier.isPublic(method.getModifiers()));
    boolean holdsItsLike = element != Object.class && element.isAssignableFrom(type);
    return isMapped(type)
        || (hasState && (iterates || holdsItsLike))
        || (iterates && leavesNothing);
  }

  /** Whether it, or a field of it, has an annotation of JPA or Spring Data. */
  private static boolean isMapped(Class<?> type) {
    return ancestry(type)
        .flatMap(
            each ->
                Stream.<AnnotatedElement>concat(
                    Stream.of(each), Arrays.stream(each.getDeclaredFields())))
        .flatMap(place -> Arrays.stream(place.getDeclaredAnnotations()))
        .map(mark -> mark.annotationType().getName())
        .anyMatch(name -> MAPPERS.stream().anyMatch(name::startsWith));
  }

  private static boolean isAbstract(Method method) {
    return Modifier.isAbstract(method.getModifiers());
  }

  private static boolean isAskedFor(Method method) {
    return isAbstract(method) && !isOfJdk(method.getDeclaringClass());
  }

  /**
   * What Listsmith has learnt to implement since release 1.1 does not count: a stranger's type with
   * a {@code toList()} must stay the stranger's.
   */
  private static boolean canBeImplemented(Class<?> type, Class<?> element) {
    try {
      defaultFactory(type, element).wrapLazily(List::of);
      return !Checker.hasLaterMeaning(type, isGeneric(type) ? element : null);
    } catch (RuntimeException | LinkageError unfit) {
      return false;
    }
  }

  private static Stream<Class<?>> ancestry(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()));
    return Stream.concat(
        Stream.of(type),
        parents.filter(parent -> !isOfJdk(parent)).flatMap(DeclaredTypes::ancestry));
  }

  private static boolean isGeneric(Class<?> type) {
    return type.getTypeParameters().length > 0;
  }

  private static boolean isOfJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }
}
