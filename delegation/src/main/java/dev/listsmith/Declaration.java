package dev.listsmith;

import dev.listsmith.generate.ClassEmitter;
import dev.listsmith.generate.Variant;
import dev.listsmith.guard.GuardedList;
import dev.listsmith.query.reflect.Handles;
import dev.listsmith.query.reflect.PerClass;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Mismatch;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A declared type, read once, with the classes that implement it. */
final class Declaration {
  private static final PerClass<Declaration> BY_TYPE = new PerClass<>(Declaration::new);

  final Class<?> type;
  final Layout layout;
  final List<Constructor<?>> constructors = new ArrayList<>();

  private final Map<Variant, MethodHandles.Lookup> classes = new EnumMap<>(Variant.class);
  private final Map<List<Object>, BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>>
      makers = new ConcurrentHashMap<>();

  private Declaration(Class<?> type) {
    Faults faults = new Faults();
    String unfit = whyUnfit(type);
    if (unfit != null) {
      faults.add(type.getSimpleName(), unfit);
      faults.throwIfAny(type);
    }
    this.type = type;
    this.layout = new Layout(type);
    constructors.addAll(
        List.of((type.isInterface() ? Object.class : type).getDeclaredConstructors()));
    constructors.removeIf(Constructor::isSynthetic);
    constructors.sort(
        Comparator.comparing(constructor -> Faults.describe(constructor.getParameterTypes())));
  }

  static Declaration of(Class<?> type) {
    return BY_TYPE.get(type);
  }

  private static @Nullable String whyUnfit(Class<?> type) {
    if (!Iterable.class.isAssignableFrom(type)) {
      return "it is not an Iterable. Extend DelegatingCollection, List, Collection or Iterable.";
    }
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      if (Iterable.class.isAssignableFrom(parent) && !Modifier.isAbstract(parent.getModifiers())) {
        return "its superclass "
            + parent.getSimpleName()
            + " has storage of its own, which no rule could guard. Implement List instead.";
      }
    }
    TypeRef full = TypeRef.of(type).as(DelegatingCollection.class);
    if (!Modifier.isAbstract(type.getModifiers()) || type.isEnum()) {
      return "it is a concrete class. Declare an interface or an abstract class.";
    } else if (type.isSealed()) {
      return "it is sealed, so no class can be generated for it. Remove \"sealed\".";
    } else if (Set.class.isAssignableFrom(type)) {
      return "it is a Set, and Listsmith keeps a list. Extend Collection, and add @Unique.";
    } else if (full != null && !full.argument(1).raw().isAssignableFrom(type)) {
      return "its filters would have to return "
          + full.argument(1)
          + ". Give "
          + type.getSimpleName()
          + " itself as the second type argument of DelegatingCollection.";
    }
    return null;
  }

  /** The most specific constructor that takes the arguments. */
  Constructor<?> constructorFor(@Nullable Object[] arguments) {
    Constructor<?> best = null;
    for (Constructor<?> candidate : constructors) {
      if (takes(candidate.getParameterTypes(), arguments)
          && (best == null || isNarrower(candidate, best))) {
        best = candidate;
      }
    }
    if (best == null) {
      String given =
          Arrays.stream(arguments)
              .map(argument -> argument == null ? "null" : argument.getClass().getSimpleName())
              .collect(Collectors.joining(", ", "(", ")"));
      String offered =
          constructors.stream()
              .map(constructor -> Faults.describe(constructor.getParameterTypes()))
              .collect(Collectors.joining(" or "));
      boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
      throw new Mismatch(
          type.isInterface()
              ? "an interface has no constructor to take " + given + ". Make it an abstract class."
              : "no constructor takes "
                  + given
                  + ". Give "
                  + offered
                  + " to the factory's arguments(...)"
                  + (inner ? ", or make the class static." : "."));
    } else if (Modifier.isPrivate(best.getModifiers())
        && !Access.beside(type).hasFullPrivilegeAccess()) {
      throw new Mismatch(
          "its constructor is private, which works only with Listsmith in the same module. Give it one that is not.");
    }
    return best;
  }

  private static boolean takes(Class<?>[] parameters, @Nullable Object[] arguments) {
    return parameters.length == arguments.length
        && IntStream.range(0, parameters.length)
            .allMatch(
                i -> {
                  Object argument = arguments[i];
                  return argument == null
                      ? !parameters[i].isPrimitive()
                      : Forwards.isAssignable(argument.getClass(), parameters[i], true);
                });
  }

  private static boolean isNarrower(Constructor<?> a, Constructor<?> b) {
    return IntStream.range(0, a.getParameterCount())
        .allMatch(
            i -> Forwards.isAssignable(a.getParameterTypes()[i], b.getParameterTypes()[i], true));
  }

  /** A function from a guarded list and an array of arguments to a new instance. */
  BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> maker(
      Variant variant, Constructor<?> constructor) {
    return makers.computeIfAbsent(
        List.of(variant, constructor),
        unused -> {
          MethodType signature =
              MethodType.methodType(void.class, GuardedList.class, constructor.getParameterTypes());
          try {
            MethodHandles.Lookup generated = classOf(variant);
            MethodHandle make = generated.findConstructor(generated.lookupClass(), signature);
            return Handles.function(
                make.asSpreader(Object[].class, constructor.getParameterCount()));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError(
                "Cannot instantiate the class generated for " + type.getName(), e);
          }
        });
  }

  private synchronized MethodHandles.Lookup classOf(Variant variant) throws IllegalAccessException {
    MethodHandles.Lookup known = classes.get(variant);
    if (known == null) {
      MethodHandles.Lookup beside = Access.beside(type);
      byte[] bytes = ClassEmitter.emit(type, variant, constructors, layout.stubs);
      // Only a nestmate may call a private constructor; but a hidden class is missing from stack
      // traces.
      boolean nestmate =
          beside.hasFullPrivilegeAccess()
              && constructors.stream()
                  .anyMatch(constructor -> Modifier.isPrivate(constructor.getModifiers()));
      known =
          nestmate
              ? beside.defineHiddenClass(bytes, false, MethodHandles.Lookup.ClassOption.NESTMATE)
              : MethodHandles.privateLookupIn(beside.defineClass(bytes), MethodHandles.lookup());
      classes.put(variant, known);
    }
    return known;
  }
}
