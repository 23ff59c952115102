package dev.listsmith.guard;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What may enter a collection, what must hold of it, and who is told of a change. */
public final class Rules {
  /** For an element that did not come in a bulk. */
  static final int ALONE = -1;

  /** So many that a factory that is soon dropped never pays for a class. */
  private static final int APPENDS_TO_SPECIALISE = 5_000;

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
  final Admission admission;
  final Waiver waiver;

  /** Whether an append needs its admission and nothing more. */
  final boolean appendIsPlain;

  // Collections in other threads may race on these two, which at worst makes a second class.
  private @Nullable BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> specialised;
  private int appendsLeft;

  /** Rules that are {@code lasting} are kept for as long as their type, so a class always pays. */
  public Rules(
      Class<?> type, Class<?> elementClass, Parts parts, Violations violations, boolean lasting) {
    this(
        parts,
        new Admission(
            type.getSimpleName(),
            elementClass,
            List.copyOf(parts.hooks()),
            List.copyOf(parts.elementRules()),
            violations),
        Waiver.NONE,
        lasting);
  }

  private Rules(Parts parts, Admission admission, Waiver waiver, boolean lasting) {
    this.appendsLeft = lasting ? 1 : APPENDS_TO_SPECIALISE;

    this.parts = parts;
    this.violations = admission.violations();
    this.admission = admission;
    this.waiver = waiver;
    this.appendIsPlain =
        allows(Effect.APPEND)
            && parts.uniqueKeys().isEmpty()
            && parts.wholeRules().isEmpty()
            && parts.listeners().isEmpty();
  }

  /** These rules for a collection that was read with a waiver. */
  Rules with(Waiver granted) {
    return new Rules(parts, admission, granted, /* lasting= */ false);
  }

  boolean includeOverlooked() {
    return Stream.concat(parts.elementRules().stream(), parts.wholeRules().stream())
        .anyMatch(Rule::overlooked);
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
        admission.typeName()
            + " does not allow "
            + effect
            + ": its @Allows has "
            + parts.allowed()
            + ".");
  }

  /** Counts an append, and gives the specialised admission once there have been enough. */
  @Nullable BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> countAppend() {
    if (specialised == null && --appendsLeft <= 0) {
      specialised = admission.specialised();
    }
    return specialised;
  }

  /** Checks the collection as its host shows it now, which is as a change would leave it. */
  void checkWhole(Object host, @Nullable Object cause, String advice) {
    checkWhole(host, cause, advice, /* waived= */ false);
  }

  private void checkWhole(Object host, @Nullable Object cause, String advice, boolean waived) {
    for (Rule rule : parts.wholeRules()) {
      if (!(waived && rule.overlooked()) && rule.refuses(host, null)) {
        throw violations.of(rule.text(), cause, ALONE, advice);
      }
    }
  }

  /** Checks an element that the collection holds already. */
  void recheck(Object host, @Nullable Object element, int position) {
    admission.check(host, element, position, waiver.covers(element));
  }

  /** Checks the collection as a whole, with the contents that it has already. */
  void recheckWhole(Object host, Object[] contents, String advice) {
    checkWhole(host, null, advice, waiver.coversWhole(contents));
  }
}
