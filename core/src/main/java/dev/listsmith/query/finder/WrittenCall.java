package dev.listsmith.query.finder;

import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Mismatch;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finder with a body of the user's that is run by name. Of its overloads, the first that fits
 * runs.
 */
record WrittenCall(List<Written> overloads) implements Call {
  @Override
  public @Nullable Object run(Source source, @Nullable Object[] arguments) {
    Written chosen =
        overloads.stream()
            .filter(overload -> fitsAsItIs(overload, arguments))
            .findFirst()
            .orElse(overloads.get(0));
    @Nullable Object[] converted = new Object[arguments.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = convert(arguments[i], chosen.parameters().get(i), "argument " + (i + 1));
    }
    return chosen.run(source, converted);
  }

  @Override
  public String explain(Source source, @Nullable Object[] arguments) {
    return "the method's own body";
  }

  private static boolean fitsAsItIs(Written overload, @Nullable Object[] arguments) {
    return IntStream.range(0, arguments.length)
        .allMatch(i -> TypeRef.box(overload.parameters().get(i)).isInstance(arguments[i]));
  }

  private static @Nullable Object convert(
      @Nullable Object argument, Class<?> parameter, String label) {
    Class<?> boxed = TypeRef.box(parameter);
    if (argument == null && parameter.isPrimitive()) {
      throw new Mismatch(label + " is of type " + parameter + ", and null is not.");
    } else if (argument == null || boxed.isInstance(argument)) {
      return argument;
    }
    // By way of text, a number of another class is converted exactly or refused.
    Object fitted =
        Conversion.fit(argument instanceof Number ? argument.toString() : argument, boxed, label);
    if (!boxed.isInstance(fitted)) {
      throw new Mismatch(
          label
              + " is of type "
              + boxed.getSimpleName()
              + ", and "
              + Values.describe(argument)
              + " is not.");
    }
    return fitted;
  }
}
