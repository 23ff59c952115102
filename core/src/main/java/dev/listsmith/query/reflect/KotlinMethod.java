package dev.listsmith.query.reflect;

import dev.listsmith.query.jit.PerClass;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A method that Kotlin's compiler renamed, as its source declares it. The compiler adds a hash if
 * the signature has a value class, and the module's name if the method is {@code internal}: {@code
 * findBySku-xMUDE54$shop}.
 *
 * @param name the name without these
 * @param parameters how each is unboxed; null for one that is not
 * @param result how the result is unboxed, if it is
 */
public record KotlinMethod(
    Method method,
    String name,
    boolean internal,
    List<@Nullable Unboxed> parameters,
    @Nullable Unboxed result) {

  /** Null if the method has the name that its author gave it, as every Java method has. */
  public static @Nullable KotlinMethod of(Method method) {
    String name = method.getName();
    if ((name.indexOf('-') < 0 && name.indexOf('$') < 0)
        || !KotlinClasses.isKotlin(method.getDeclaringClass())) {
      return null;
    }
    KotlinMethod known =
        Known.BY_CLASS.get(method.getDeclaringClass()).computeIfAbsent(method, KotlinMethod::read);
    return known.name.equals(name) ? null : known;
  }

  /** The name that the author gave to any method. */
  public static String nameOf(Method method) {
    KotlinMethod renamed = of(method);
    return renamed == null ? method.getName() : renamed.name;
  }

  /** The name of the Kotlin property that a method is the getter of, or null if it is no getter. */
  public static @Nullable String propertyOf(Method method) {
    return method.getParameterCount() == 0 && method.getName().startsWith("get")
        ? propertyIn(KotlinClasses.wordsOf(method.getDeclaringClass()), nameOf(method))
        : null;
  }

  private static @Nullable String propertyIn(Set<String> words, String getter) {
    if (!getter.startsWith("get") || getter.equals("get")) {
      return null;
    }
    String asItIs = getter.substring("get".length());
    String usual = Character.toLowerCase(asItIs.charAt(0)) + asItIs.substring(1);
    return words.contains(usual) ? usual : words.contains(asItIs) ? asItIs : null;
  }

  private static KotlinMethod read(Method method) {
    String name = method.getName();
    int dollar = name.lastIndexOf('$');
    String stem = dollar > 0 ? name.substring(0, dollar) : name;
    int hyphen = stem.length() - Mangling.HASH_LENGTH - 1;
    int count = method.getParameterCount();
    List<@Nullable Unboxed> places =
        hyphen > 0 && stem.charAt(hyphen) == '-'
            ? Mangling.solve(method, stem.substring(hyphen + 1))
            : null;
    if (places != null) {
      return new KotlinMethod(
          method,
          stem.substring(0, hyphen),
          dollar > 0,
          places.subList(0, count),
          places.get(count));
    }
    Set<String> words = KotlinClasses.wordsOf(method.getDeclaringClass());
    boolean internal = dollar > 0 && (words.contains(stem) || propertyIn(words, stem) != null);
    return new KotlinMethod(
        method, internal ? stem : name, internal, Collections.nCopies(count, null), null);
  }

  /** Whether a parameter or the result is unboxed. */
  public boolean unboxes() {
    return result != null || parameters.stream().anyMatch(Objects::nonNull);
  }

  /** The erased signature, with each value class in the place of its content. */
  public MethodType boxedType() {
    Class<?>[] types = method.getParameterTypes();
    for (int i = 0; i < types.length; i++) {
      Unboxed parameter = parameters.get(i);
      types[i] = parameter == null ? types[i] : parameter.valueClass();
    }
    return MethodType.methodType(
        result == null ? method.getReturnType() : result.valueClass(), types);
  }

  /** Makes a handle on the method take and give boxes. Any receiver stays in front. */
  public MethodHandle withBoxes(MethodHandle unboxed) {
    MethodHandle handle = unboxed;
    int first = handle.type().parameterCount() - parameters.size();
    for (int i = 0; i < parameters.size(); i++) {
      Unboxed parameter = parameters.get(i);
      if (parameter != null) {
        handle = MethodHandles.filterArguments(handle, first + i, parameter.unboxing());
      }
    }
    return result == null
        ? handle
        : MethodHandles.filterReturnValue(
            handle.asType(handle.type().changeReturnType(result.content())), result.boxing());
  }

  /** A class of its own, so that a program without Kotlin never links it. */
  private static final class Known {
    static final PerClass<Map<Method, KotlinMethod>> BY_CLASS =
        new PerClass<>(type -> new ConcurrentHashMap<>());
  }
}
