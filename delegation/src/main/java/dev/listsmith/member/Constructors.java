package dev.listsmith.member;

import dev.listsmith.query.message.Mismatch;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The constructors that a generated class can call. Private ones count only if all are. */
public final class Constructors {
  private final List<Constructor<?>> all = new ArrayList<>();
  private final boolean arePrivate;

  private final Class<?> type;

  public Constructors(Class<?> type) {
    this.type = type;
    all.addAll(List.of((type.isInterface() ? Object.class : type).getDeclaredConstructors()));
    all.removeIf(Constructor::isSynthetic);
    arePrivate = all.stream().allMatch(Constructors::isPrivate);
    all.removeIf(constructor -> !arePrivate && isPrivate(constructor));
    all.sort(
        Comparator.comparing(constructor -> Signatures.describe(constructor.getParameterTypes())));
  }

  public List<Constructor<?>> all() {
    return all;
  }

  public boolean arePrivate() {
    return arePrivate;
  }

  /** The most specific one that takes the arguments. */
  public Constructor<?> taking(@Nullable Object[] arguments) {
    List<Constructor<?>> fitting =
        all.stream().filter(candidate -> takes(candidate.getParameterTypes(), arguments)).toList();
    Constructor<?> best =
        Overloads.mostSpecific(fitting, candidate -> List.of(candidate.getParameterTypes()), true);
    if (best != null) {
      return best;
    }
    String given = describe(arguments);
    if (type.isInterface()) {
      throw new Mismatch(
          "an interface has no constructor to take " + given + ". Make it an abstract class.");
    } else if (!fitting.isEmpty()) {
      throw new Mismatch(
          "the arguments "
              + given
              + " fit the constructors "
              + describe(fitting, " and ")
              + " equally well. Remove one of these.");
    }
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    throw new Mismatch(
        "no constructor takes "
            + given
            + ". Give "
            + describe(all, " or ")
            + " to the factory's arguments(...)"
            + (inner ? ", or make the class static." : "."));
  }

  private static boolean takes(Class<?>[] parameters, @Nullable Object[] arguments) {
    boolean takes = parameters.length == arguments.length;
    for (int i = 0; takes && i < parameters.length; i++) {
      Object argument = arguments[i];
      takes =
          argument == null
              ? !parameters[i].isPrimitive()
              : Overloads.isAssignable(argument.getClass(), parameters[i], true);
    }
    return takes;
  }

  private static boolean isPrivate(Constructor<?> constructor) {
    return Modifier.isPrivate(constructor.getModifiers());
  }

  private static String describe(@Nullable Object[] arguments) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    Arrays.stream(arguments)
        .map(argument -> argument == null ? "null" : argument.getClass().getSimpleName())
        .forEach(names::add);
    return names.toString();
  }

  private static String describe(List<Constructor<?>> constructors, String separator) {
    StringJoiner names = new StringJoiner(separator);
    constructors.forEach(each -> names.add(Signatures.describe(each.getParameterTypes())));
    return names.toString();
  }
}
