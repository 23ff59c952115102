package dev.listsmith.query.property;

import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.lang.reflect.Modifier;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Words of a lenient name that the declared types do not explain. Only each object's own class can
 * tell whether {@code PayerName} is one property, or the path {@code payer.name}. One property
 * comes first, and then the longest that the words start with.
 *
 * @param whole the words as one step
 * @param cutsLeft how many more steps the path may have
 */
record UncutSteps(Step.Open whole, int cutsLeft) implements Step {
  record Cut(Step.Open first, UncutSteps rest) {}

  /** Whether a name has more than one word. */
  static boolean maySpell(String name) {
    return name.chars().skip(1).anyMatch(letter -> !Character.isLowerCase(letter));
  }

  @Override
  public String name() {
    return whole.name();
  }

  @Override
  public @Nullable Property propertyOn(Object owner) {
    return whole.propertyOn(owner);
  }

  @Override
  public @Nullable Object read(Object owner) {
    Cut cut = cutOn(owner);
    if (cut == null) {
      return whole.read(owner);
    }
    Object next = cut.first().read(owner);
    return next == null ? null : cut.rest().read(next);
  }

  /** Where an object cuts the words; null if it takes them as one step. */
  @Nullable Cut cutOn(Object owner) {
    Class<?> type = Proxies.unwrap(owner).getClass();
    return owner instanceof Map<?, ?> || isPropertyOf(type) ? null : longestCut(type);
  }

  private boolean isPropertyOf(Class<?> type) {
    return Schema.find(type, name(), whole.trusted()) != null;
  }

  private @Nullable Cut longestCut(Class<?> type) {
    Cut longest = null;
    for (String key : Properties.of(type).keySet()) {
      String start = key.replace("_", "");
      int end = start.length();
      if (cutsLeft > 0
          && end < name().length()
          && name().regionMatches(/* ignoreCase= */ true, 0, start, 0, end)
          && !Character.isLowerCase(name().charAt(end))
          && (longest == null || name().length() - end < longest.rest().name().length())) {
        Property first = Schema.find(type, key, whole.trusted());
        UncutSteps rest =
            new UncutSteps(step(Words.decapitalize(name().substring(end))), cutsLeft - 1);
        if (first != null && rest.mayBeOn(Schema.typeOf(first, TypeRef.of(type)).boxed())) {
          longest = new Cut(step(key), rest);
        }
      }
    }
    return longest;
  }

  /** A null on the way reads as null, so a cut that can lead nowhere must not be made. */
  private boolean mayBeOn(Class<?> declared) {
    boolean closed = Modifier.isFinal(declared.getModifiers()) || Immutability.isConstant(declared);
    return !closed
        || Values.isMany(declared)
        || Map.class.isAssignableFrom(declared)
        || isPropertyOf(declared)
        || longestCut(declared) != null;
  }

  private Step.Open step(String name) {
    return new Step.Open(name, whole.trusted(), /* lenient= */ true);
  }
}
