package dev.listsmith.rule;

import dev.listsmith.patch.AllowedEffects;
import dev.listsmith.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What may enter a collection, and what must hold of it.
 *
 * <p>Every rule is in one of two lists, and every route runs both lists to the end. So there is no
 * place where a kind of rule could be forgotten.
 *
 * @param elementSteps in the order in which they run, starting with the element class
 * @param changeRules in the order in which they run
 */
public record Rules(
    ElementClass elementClass,
    List<ElementStep> elementSteps,
    List<ChangeRule> changeRules,
    AllowedEffects allowed,
    Waiver waiver) {

  /** Puts the kinds in the order that users are promised: hooks, element rules, keys, the whole. */
  public static Rules of(
      ElementClass elementClass,
      List<Hook> hooks,
      List<ElementRule> elementRules,
      List<UniqueKey> uniqueKeys,
      List<CollectionRule> collectionRules,
      AllowedEffects allowed) {
    List<ElementStep> steps = new ArrayList<>(List.of(elementClass));
    steps.addAll(hooks);
    steps.addAll(elementRules);
    List<ChangeRule> changeRules = new ArrayList<>(uniqueKeys);
    changeRules.addAll(collectionRules);
    return new Rules(
        elementClass, List.copyOf(steps), List.copyOf(changeRules), allowed, Waiver.NONE);
  }

  /** These rules for a collection that was read with a waiver. */
  public Rules with(Waiver granted) {
    return new Rules(elementClass, elementSteps, changeRules, allowed, granted);
  }

  /** Whether a waiver would make a difference. */
  public boolean includeOverlooked() {
    return elementSteps.stream().anyMatch(step -> step instanceof ElementRule r && r.overlooked())
        || changeRules.stream()
            .anyMatch(rule -> rule instanceof CollectionRule r && r.overlooked());
  }

  /** Throws to refuse an entering element, or gives it as the hooks left it. */
  public Object admit(Object instance, @Nullable Object entering, int position) {
    Object element = entering;
    for (int i = 0; i < elementSteps.size(); i++) {
      element = elementSteps.get(i).admit(instance, element, position);
    }
    return Objects.requireNonNull(element);
  }

  /** Throws to refuse a change. The hooks write their results into the patch. */
  public void checkChange(RuledList list, Patch patch) {
    patch.admit((element, position) -> admit(list.instance(), element, position));
    for (ChangeRule rule : changeRules) {
      rule.checkChange(list, patch);
    }
  }

  /** Checks what a list holds already. No hook runs. */
  public void checkContents(RuledList list, Object[] contents) {
    for (int position = 0; position < contents.length; position++) {
      for (ElementStep step : elementSteps) {
        Object element = contents[position];
        step.recheck(list.instance(), element, position, waiver.covers(element));
      }
    }
    for (ChangeRule rule : changeRules) {
      rule.checkContents(list, contents, waiver.coversWhole(contents));
    }
  }
}
