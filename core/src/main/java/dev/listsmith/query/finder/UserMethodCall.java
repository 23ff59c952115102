package dev.listsmith.query.finder;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finder with a body of the user's that is run by name. Of its overloads, the first that fits
 * runs.
 */
record UserMethodCall(List<UserMethod> overloads) implements Call {
  /** A last parameter that is an array counts as varargs. */
  static boolean takes(UserMethod body, int count) {
    List<Class<?>> parameters = body.parameters();
    return count == parameters.size() || (count >= parameters.size() - 1 && endsWithArray(body));
  }

  private static boolean endsWithArray(UserMethod body) {
    List<Class<?>> parameters = body.parameters();
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).isArray();
  }

  @Override
  public @Nullable Object run(Source source, @Nullable Object[] arguments) {
    for (UserMethod overload : overloads) {
      if (fitsAsItIs(overload, arguments)) {
        return overload.run(source, arguments);
      }
    }
    Mismatch first = null;
    for (UserMethod overload : overloads) {
      @Nullable Object[] converted;
      try {
        converted = convertAll(overload, arguments);
      } catch (Mismatch mismatch) {
        first = first == null ? mismatch : first;
        continue;
      }
      return overload.run(source, converted);
    }
    throw Objects.requireNonNull(first);
  }

  @Override
  public String explain(Source source, @Nullable Object[] arguments) {
    return "the method's own body";
  }

  private static boolean fitsAsItIs(UserMethod overload, @Nullable Object[] arguments) {
    return overload.parameters().size() == arguments.length
        && IntStream.range(0, arguments.length)
            .allMatch(i -> TypeRef.box(overload.parameters().get(i)).isInstance(arguments[i]));
  }

  private static @Nullable Object[] convertAll(UserMethod overload, @Nullable Object[] arguments) {
    List<Class<?>> parameters = overload.parameters();
    int last = parameters.size() - 1;
    boolean gathers =
        endsWithArray(overload)
            && !(arguments.length == last + 1 && parameters.get(last).isInstance(arguments[last]));
    @Nullable Object[] converted = new Object[parameters.size()];
    for (int i = 0; i < (gathers ? last : converted.length); i++) {
      converted[i] = convert(arguments[i], parameters.get(i), i);
    }
    if (gathers) {
      Class<?> member = parameters.get(last).getComponentType();
      Object rest = Array.newInstance(member, arguments.length - last);
      for (int i = last; i < arguments.length; i++) {
        Array.set(rest, i - last, convert(arguments[i], member, i));
      }
      converted[last] = rest;
    }
    return converted;
  }

  private static @Nullable Object convert(
      @Nullable Object argument, Class<?> parameter, int index) {
    Class<?> boxed = TypeRef.box(parameter);
    if (argument == null ? !parameter.isPrimitive() : boxed.isInstance(argument)) {
      return argument;
    }
    // By way of text, a number of another class is converted as its digits would be, or refused.
    boolean asText =
        argument instanceof CharSequence
            || (argument instanceof Number && Number.class.isAssignableFrom(boxed));
    Object fitted = asText ? Conversion.parse(String.valueOf(argument), boxed) : null;
    if (!boxed.isInstance(fitted)) {
      throw new Mismatch(
          Conversion.whyUnfit(
              argument, argument == null ? parameter : boxed, "argument " + (index + 1)));
    }
    return fitted;
  }
}
