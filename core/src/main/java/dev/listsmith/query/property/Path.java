package dev.listsmith.query.property;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.runtime.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A dotted path, resolved against an element type. A null on the way reads as null. */
public final class Path {
  public static final int MOST_STEPS = 8;

  /** What a lenient path reads on an element that lacks the property. */
  public static final Object ABSENT = new Object();

  private final Step[] steps;
  private final TypeRef type;
  private final String text;
  private final boolean known;
  private final boolean fixed;

  Path(List<Step> steps, TypeRef type) {
    this.steps = steps.toArray(new Step[0]);
    this.type = type;
    this.text = steps.stream().map(Step::name).collect(Collectors.joining("."));
    this.known = steps.stream().allMatch(Step.Known.class::isInstance);
    this.fixed = known && steps.stream().allMatch(step -> ((Step.Known) step).property().isFixed());
  }

  /** The steps of a dotted path, checked against the limits. */
  public static List<String> split(String dotted) {
    if (dotted.length() > Schema.LONGEST_NAME) {
      throw new Mismatch(
          "a path has at most "
              + Schema.LONGEST_NAME
              + " characters, found "
              + dotted.length()
              + ".");
    }
    List<String> names = List.of(dotted.split("\\.", -1));
    if (names.size() > MOST_STEPS) {
      throw new Mismatch(
          "a path has at most " + MOST_STEPS + " steps, found " + names.size() + ".");
    } else if (names.contains("")) {
      throw new Mismatch("the path " + Words.quote(dotted) + " has an empty step.");
    }
    return names;
  }

  /** The type of the value; {@code Object} where only the elements can tell. */
  public TypeRef type() {
    return type;
  }

  /** This path, with its type seen as the first of its bounds that passes a test, if one does. */
  public Path preferring(Predicate<Class<?>> suitable) {
    TypeRef preferred = type.preferring(suitable);
    return preferred.equals(type) ? this : new Path(List.of(steps), preferred);
  }

  /** Whether every step is a property of the declared type, so that none is ever absent. */
  public boolean isKnown() {
    return known;
  }

  /** Whether an element gives an equal value for as long as it lives. */
  public boolean isImmutable() {
    return fixed && Properties.isImmutable(type, new HashSet<>());
  }

  /** The value, null, or {@link #ABSENT}. */
  public @Nullable Object read(Object element) {
    Object value = element;
    for (int i = 0; i < steps.length && value != null && value != ABSENT; i++) {
      value = steps[i].read(value);
    }
    return value;
  }

  /** The value, with an absent one as null. */
  public @Nullable Object value(Object element) {
    Object value = read(element);
    return value == ABSENT ? null : value;
  }

  /**
   * {@link #read} of a known path as a handle, which gives a primitive if one is all it can give.
   */
  public MethodHandle handle() {
    MethodHandle whole = handleOf(steps[0]);
    for (int i = 1; i < steps.length; i++) {
      MethodHandle next = handleOf(steps[i]).asType(MethodType.genericMethodType(1));
      MethodHandle guarded =
          MethodHandles.guardWithTest(
              Combinators.IS_NULL, MethodHandles.identity(Object.class), next);
      whole = MethodHandles.filterReturnValue(whole.asType(next.type()), guarded);
    }
    return whole;
  }

  private static MethodHandle handleOf(Step step) {
    Step.Known known = (Step.Known) step;
    MethodHandle getter = known.property().getter();
    return known.optional() ? MethodHandles.filterReturnValue(getter, Combinators.UNWRAP) : getter;
  }

  /** The path as it is spelled in the class, with dots. */
  @Override
  public String toString() {
    return text;
  }

  /** A class of its own, so that these are linked only when a handle is first asked for. */
  private static final class Combinators {
    static final MethodHandle IS_NULL =
        Handles.find(MethodHandles.lookup(), Objects.class, "isNull", Object.class);
    static final MethodHandle UNWRAP =
        Handles.find(MethodHandles.lookup(), Optionals.class, "unwrap", Object.class);
  }
}
