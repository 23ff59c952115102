package dev.listsmith.query.property;

import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A dotted path, resolved against an element type. A null on the way reads as null.
 *
 * <p>A path is <i>fixed</i> on an element if it gives an equal value for as long as that element
 * lives. Only then may something that was worked out from the value be kept. A subclass can
 * override any getter, so the declared types can only rule this out: see {@link #mayBeFixed}. The
 * rest is asked of each element, with {@link #isFixedOn}.
 */
public final class Path {
  public static final int MOST_STEPS = 8;

  /** What a lenient path reads on an element that lacks the property. */
  public static final Object ABSENT = new Object();

  /** The path of no steps, which gives the element itself. */
  public static final Path ELEMENT = new Path(List.of(), TypeRef.OBJECT);

  private final Step[] steps;
  private final TypeRef type;
  private final String text;
  private final boolean known;
  private final boolean ofConstants;
  private final @Nullable MemberSearch members;

  /** The one step, if there is no other and its type is that of a constant. */
  private final @Nullable Property soleStep;

  /** What {@link #whyNotFixed} gives, or empty for null. It is worked out when first asked for. */
  private volatile @Nullable String objection;

  Path(List<Step> steps, TypeRef type) {
    this.steps = steps.toArray(new Step[0]);
    this.type = type;
    StringJoiner names = new StringJoiner(".");
    boolean allKnown = true;
    boolean opens = false;
    for (Step step : steps) {
      if (!(step instanceof Step.Unwritten)) {
        names.add(step.name());
      }
      opens |= MemberSearch.mayOpen(step);
      allKnown &= step instanceof Step.Known;
    }
    this.text = names.toString();
    this.known = allKnown;
    this.members = opens ? new MemberSearch(this.steps) : null;
    this.ofConstants = Immutability.isConstant(type.boxed());
    this.soleStep =
        ofConstants
                && steps.size() == 1
                && steps.get(0) instanceof Step.Known one
                && !one.optional()
            ? one.property()
            : null;
  }

  /** The steps of a dotted path, checked against the limits. */
  public static List<String> split(String dotted) {
    check(dotted);
    return List.of(dotted.split("\\.", -1));
  }

  /** Refuses a dotted path that is too long, or has an empty step. */
  public static void check(String dotted) {
    if (dotted.length() > Schema.LONGEST_NAME) {
      throw new Mismatch(
          "a path has at most "
              + Schema.LONGEST_NAME
              + " characters, found "
              + dotted.length()
              + ".");
    }
    int steps = 1;
    int start = 0;
    boolean hasEmptyStep = false;
    for (int dot = dotted.indexOf('.'); dot >= 0; dot = dotted.indexOf('.', start)) {
      hasEmptyStep |= dot == start;
      start = dot + 1;
      steps++;
    }
    if (steps > MOST_STEPS) {
      throw new Mismatch("a path has at most " + MOST_STEPS + " steps, found " + steps + ".");
    } else if (hasEmptyStep || start == dotted.length()) {
      throw new Mismatch("the path " + Words.quote(dotted) + " has an empty step.");
    }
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

  /** Whether each element that can be read at all gives one value, and never {@link #ABSENT}. */
  public boolean givesOneValue() {
    for (Step step : steps) {
      if (!(step instanceof Step.Known || (step instanceof Step.Open open && !open.lenient()))) {
        return false;
      }
    }
    return true;
  }

  /** How to test a path that may go through a collection; null for any other. */
  public @Nullable MemberSearch members() {
    return members;
  }

  /** Whether elements are worth asking {@link #isFixedOn}. This reads no class file. */
  public boolean mayBeFixed() {
    return whyNotFixed() == null;
  }

  /** Why the declared types rule out that this path is fixed, in words; null if they do not. */
  public @Nullable String whyNotFixed() {
    String found = objection;
    if (found == null) {
      found = findObjection();
      objection = found;
    }
    return found.isEmpty() ? null : found;
  }

  private String findObjection() {
    for (Step step : steps) {
      String found = step instanceof Step.Known declared ? declared.property().objection() : null;
      if (found != null) {
        return found;
      } else if (step instanceof Step.Members opening && opening.declared()) {
        return "it goes through a collection";
      }
    }
    return Immutability.isPossibleFor(type) ? "" : mayChange(type.toString());
  }

  /**
   * Whether this path gives an equal value on an element for as long as that lives. The first
   * element of each class has its class file read; after that it costs about as much as a read.
   */
  public boolean isFixedOn(Object element) {
    return whyNotFixedOn(element) == null;
  }

  /**
   * {@link #isFixedOn} and {@link #value} in one read, for the commonest paths. Null if the caller
   * must ask them apart.
   */
  public @Nullable Object valueIfPlainlyFixed(Object element) {
    return soleStep != null && mayBeFixed() && soleStep.belongsTo(element)
        ? soleStep.verdictOn(element.getClass()).valueIfFixed(element)
        : null;
  }

  /** Why this path is not fixed on an element, in words; null if it is. */
  public @Nullable String whyNotFixedOn(Object element) {
    String ruledOut = steps.length == 0 ? null : whyNotFixed();
    if (ruledOut != null) {
      return ruledOut;
    }
    Object value = element;
    for (int i = 0; i < steps.length && value != null; i++) {
      Property property = steps[i].propertyOn(value);
      if (property == null) {
        return "not every element has it";
      }
      Verdict verdict = property.verdictOn(value.getClass());
      if (!verdict.holdsFor(value)) {
        return Objects.requireNonNullElse(
            verdict.objection(), "an element is a mock, or may not be fully constructed");
      } else if (ofConstants && i == steps.length - 1) {
        return null;
      }
      value = steps[i].read(value);
    }
    return value == null || Immutability.holdsFor(value)
        ? null
        : mayChange(value.getClass().getSimpleName());
  }

  private static String mayChange(String typeName) {
    return "values of " + typeName + " are not known to be immutable";
  }

  /** Whether this path is certain to give an equal value on each element that equals this one. */
  public boolean agreesWithEqualsOf(Object element) {
    if (!isFixedOn(element)) {
      return false;
    }
    Object value = element;
    for (int i = 0; i < steps.length && value != null; i++) {
      EqualsMethod equality = EqualsMethod.of(value.getClass());
      if (equality != EqualsMethod.ALL_COMPONENTS) {
        return equality == EqualsMethod.IDENTITY;
      }
      value = steps[i].read(value);
    }
    return true;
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
    MethodHandle whole =
        steps.length == 0 ? MethodHandles.identity(Object.class) : handleOf(steps[0]);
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

  /** The path of no steps on elements of a type. */
  public static Path itself(TypeRef element) {
    return new Path(List.of(), element);
  }
}
