package dev.listsmith.declare;

import dev.listsmith.query.message.Mismatch;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The constructors that a generated class can call. Private ones count only if all are. */
public final class Constructors {
  private final List<Constructor<?>> all = new ArrayList<>();
  private final boolean arePrivate;

  private final Class<?> type;

  public Constructors(Class<?> type) {
    this.type = type;
    List<Constructor<?>> privates = new ArrayList<>();
    for (Constructor<?> each :
        (type.isInterface() ? Object.class : type).getDeclaredConstructors()) {
      if (!each.isSynthetic()) {
        (Modifier.isPrivate(each.getModifiers()) ? privates : all).add(each);
      }
    }
    arePrivate = all.isEmpty();
    if (arePrivate) {
      all.addAll(privates);
    }
  }

  public List<Constructor<?>> all() {
    return all;
  }

  public boolean arePrivate() {
    return arePrivate;
  }

  /** The most specific one that takes the arguments. */
  public Constructor<?> taking(@Nullable Object[] arguments) {
    List<Constructor<?>> fitting = new ArrayList<>(1);
    for (Constructor<?> candidate : all) {
      if (takes(candidate, arguments)) {
        fitting.add(candidate);
      }
    }
    Constructor<?> best =
        fitting.size() == 1
            ? fitting.get(0)
            : Overloads.mostSpecific(
                fitting, candidate -> List.of(candidate.getParameterTypes()), true);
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

  private static boolean takes(Constructor<?> constructor, @Nullable Object[] arguments) {
    Class<?>[] parameters = constructor.getParameterTypes();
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

  private static String describe(@Nullable Object[] arguments) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    Arrays.stream(arguments)
        .map(argument -> argument == null ? "null" : argument.getClass().getSimpleName())
        .forEach(names::add);
    return names.toString();
  }

  private static String describe(List<Constructor<?>> constructors, String separator) {
    return constructors.stream()
        .map(each -> Signatures.describe(each.getParameterTypes()))
        .sorted()
        .collect(Collectors.joining(separator));
  }
}
