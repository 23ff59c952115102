package dev.listsmith.guard;

import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What may enter a collection, what must hold of it, and who is told of a change. */
public final class Rules {
  /** For an element that did not come in a bulk. */
  static final int ALONE = -1;

  /** Makes the public exception for a broken rule. */
  public interface Violations {
    RuntimeException of(String rule, @Nullable Object element, int position, String detail);
  }

  /** The parts of a set of rules, each in the order in which it runs. */
  public record Parts(
      List<BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>> hooks,
      List<Rule> elementRules,
      List<UniqueKey> uniqueKeys,
      List<Rule> wholeRules,
      List<BiConsumer<List<Object>, List<Object>>> listeners,
      Set<Effect> allowed) {}

  final Parts parts;
  final Violations violations;

  /** Whether an append needs {@link #admit} and nothing more. */
  final boolean appendIsPlain;

  private final String typeName;
  final Class<?> elementClass;
  private final boolean hasHooks;
  private final Rule[] elementRules;

  public Rules(Class<?> type, Class<?> elementClass, Parts parts, Violations violations) {
    this.typeName = type.getSimpleName();
    this.elementClass = elementClass;
    this.parts = parts;
    this.violations = violations;
    this.hasHooks = !parts.hooks().isEmpty();
    this.elementRules = parts.elementRules().toArray(new Rule[0]);
    this.appendIsPlain =
        allows(Effect.APPEND)
            && parts.uniqueKeys().isEmpty()
            && parts.wholeRules().isEmpty()
            && parts.listeners().isEmpty();
  }

  boolean allows(Effect effect) {
    return parts.allowed().contains(effect);
  }

  void require(Effect effect) {
    if (!allows(effect)) {
      throw refusal(effect);
    }
  }

  UnsupportedOperationException refusal(Effect effect) {
    return new UnsupportedOperationException(
        typeName + " does not allow " + effect + ": its @Allows has " + parts.allowed() + ".");
  }

  /** Runs the hooks on an entering element, then the rules on what they give. */
  Object admit(Object host, @Nullable Object entering, int position) {
    Object element = hasHooks ? prepare(host, entering) : entering;
    return check(host, element, position);
  }

  private Object prepare(Object host, @Nullable Object entering) {
    Object element = ofElementClass(entering);
    for (BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> hook : parts.hooks()) {
      element = hook.apply(host, element);
      if (element == null) {
        throw new NullPointerException(
            "A before-add hook of "
                + typeName
                + " returned null. Return the element, or throw to refuse it.");
      }
      ofElementClass(element);
    }
    return element;
  }

  Object check(Object host, @Nullable Object candidate, int position) {
    Object element = ofElementClass(candidate);
    for (Rule rule : elementRules) {
      if (rule.refuses(host, element)) {
        throw violations.of(rule.text(), element, position, "");
      }
    }
    return element;
  }

  /** Checks the collection as its host shows it now. */
  void checkWhole(Object host, @Nullable Object cause) {
    for (Rule rule : parts.wholeRules()) {
      if (rule.refuses(host, null)) {
        throw violations.of(rule.text(), cause, ALONE, "");
      }
    }
  }

  private Object ofElementClass(@Nullable Object element) {
    if (element == null) {
      throw new NullPointerException(typeName + " holds no nulls.");
    } else if (element.getClass() != elementClass && !elementClass.isInstance(element)) {
      throw new ClassCastException(
          typeName
              + " holds "
              + elementClass.getSimpleName()
              + ", not "
              + Values.describe(element)
              + ".");
    }
    return element;
  }
}
