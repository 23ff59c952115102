package dev.listsmith.query.property;

import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path that goes through collections, and so leads to many values, until one passes.
 *
 * <p>In a graph, a path such as {@code friends.friends.friends.name} reaches one object by a number
 * of routes that grows exponentially. An object that has failed at some step would fail there
 * again, so the search remembers it, by identity, and goes on from it only once.
 */
public final class MemberSearch {
  /** What the path came to on one element. */
  public enum Outcome {
    PASSED,
    FAILED,
    /** A lenient step found no such property, on the element or on any of the members. */
    ABSENT
  }

  /** A path through one collection, cut where it enters the members. */
  public record Halves(Path toCollection, Path fromMember) {}

  /** An undeclared collection may hold collections without end, as a file's path does. */
  private static final int MOST_NESTED = Path.MOST_STEPS;

  private final Step[] steps;
  private final int lastOpening;

  MemberSearch(Step[] steps) {
    int last = steps.length - 1;
    while (!mayOpen(steps[last])) {
      last--;
    }
    this.steps = steps;
    this.lastOpening = last;
  }

  static boolean mayOpen(Step step) {
    return step instanceof Step.Members || step instanceof UncutSteps;
  }

  /** Whether any of the values that the path leads to passes a test. */
  public Outcome run(@Nullable Object element, Predicate<@Nullable Object> test) {
    Run run = new Run(test);
    if (element == null ? test.test(null) : run.passes(0, element, 0)) {
      return Outcome.PASSED;
    }
    return run.missedProperty && !run.testedValue ? Outcome.ABSENT : Outcome.FAILED;
  }

  /** The halves, if there is just one collection and every property is declared; or else null. */
  public @Nullable Halves halves(TypeRef type) {
    List<Step> all = List.of(steps);
    Path before = new Path(all.subList(0, lastOpening), TypeRef.OBJECT);
    Path after = new Path(all.subList(lastOpening + 1, steps.length), type);
    return steps[lastOpening] instanceof Step.Members && before.isKnown() && after.isKnown()
        ? new Halves(before, after)
        : null;
  }

  private final class Run {
    private final Predicate<@Nullable Object> test;
    private @Nullable Set<Visit> visits;
    private boolean amongMembers;
    private boolean missedProperty;
    private boolean testedValue;

    Run(Predicate<@Nullable Object> test) {
      this.test = test;
    }

    /**
     * Takes the steps from a place on.
     *
     * @param nested how many collections the step at that place has opened already
     */
    boolean passes(int start, @Nullable Object owner, int nested) {
      Object value = owner;
      for (int place = start; place < steps.length; place++) {
        Step step = steps[place];
        if (step instanceof Step.Members members) {
          int level = place == start ? nested : 0;
          if (value == null && members.declared()) {
            return false;
          } else if (value != null && level < MOST_NESTED && members.opens(value)) {
            // Where nothing is declared, each member may be a collection again.
            return isNew(value, place, step)
                && (members.declared()
                    ? anyPasses(value, place + 1, 0)
                    : anyPasses(value, place, level + 1));
          }
        } else if (step instanceof UncutSteps words) {
          return passesUncut(words, place, value);
        } else if (value != null) {
          if (step instanceof Step.RunTogether whole && whole.propertyOn(value) != null) {
            return test(whole.valueOn(value));
          } else if (!isNew(value, place, step)) {
            return false;
          }
          value = step.read(value);
          if (value == Path.ABSENT) {
            missedProperty = true;
            return false;
          }
        }
      }
      return test(value);
    }

    /** Takes what is left of the words at a place, and then the steps after them. */
    private boolean passesUncut(UncutSteps words, int place, @Nullable Object owner) {
      if (owner == null) {
        return passes(place + 1, null, 0);
      } else if (!isNew(owner, place, words)) {
        return false;
      }
      UncutSteps.Cut cut = words.cutOn(owner);
      if (cut != null) {
        return passesAfterCut(cut.rest(), place, cut.first().read(owner), 0);
      }
      Object value = words.whole().read(owner);
      missedProperty |= value == Path.ABSENT;
      return value != Path.ABSENT && passes(place + 1, value, 0);
    }

    /** A cut may fall just after a collection. */
    private boolean passesAfterCut(UncutSteps rest, int place, @Nullable Object value, int nested) {
      if (value == null || nested == MOST_NESTED || !new Step.Members(rest.name()).opens(value)) {
        return passesUncut(rest, place, value);
      } else if (isNew(value, place, rest)) {
        amongMembers = true;
        for (Object member : Values.membersOf(value)) {
          if (passesAfterCut(rest, place, Optionals.unwrap(member), nested + 1)) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean anyPasses(Object many, int next, int nested) {
      amongMembers = true;
      for (Object member : Values.membersOf(many)) {
        if (passes(next, Optionals.unwrap(member), nested)) {
          return true;
        }
      }
      return false;
    }

    private boolean test(@Nullable Object value) {
      testedValue = true;
      return test.test(value);
    }

    /** Routes can multiply only between one collection and another, so only there is it noted. */
    private boolean isNew(Object value, int place, Step step) {
      if (!amongMembers || place > lastOpening) {
        return true;
      } else if (visits == null) {
        visits = new HashSet<>();
      }
      return visits.add(new Visit(value, place, step.name()));
    }
  }

  /** The objects' own {@code equals} might walk the whole graph, or never end. */
  private record Visit(Object value, int place, String step) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Visit that
          && value == that.value
          && place == that.place
          && step.equals(that.step);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value) + place;
    }
  }
}
