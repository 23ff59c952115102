package dev.listsmith.rule;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.FormerKeys;
import dev.listsmith.query.plan.Holders;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What may enter a collection, and what must hold of it.
 *
 * <p>Every rule is in one of two lists, and every route runs both lists to the end. So there is no
 * place where a kind of rule could be forgotten.
 *
 * @param elementSteps in the order in which they run, starting with the element class
 * @param listRules in the order in which they run
 * @param settling null if no change is ever rewritten
 */
public record Rules(
    ElementClass elementClass,
    List<ElementStep> elementSteps,
    List<ListRule> listRules,
    AllowedEffects allowed,
    Violations violations,
    @Nullable Settling settling,
    Waiver waiver) {

  /** Puts the kinds in the order that users are promised: hooks, element rules, keys, the whole. */
  public static Rules of(
      ElementClass elementClass,
      List<Hook> hooks,
      List<ElementRule> elementRules,
      List<ListRule> listRules,
      AllowedEffects allowed,
      Violations violations,
      @Nullable Merger merger) {
    List<ElementStep> steps = new ArrayList<>(List.of(elementClass));
    steps.addAll(hooks);
    steps.addAll(elementRules);
    List<ListRule> ordered = new ArrayList<>();
    for (boolean ofWhole : new boolean[] {false, true}) {
      for (ListRule rule : listRules) {
        if (rule.isOfWhole() == ofWhole) {
          ordered.add(rule);
        }
      }
    }
    return new Rules(
        elementClass,
        List.copyOf(steps),
        List.copyOf(ordered),
        allowed,
        violations,
        Settling.of(merger, listRules),
        Waiver.NONE);
  }

  /** These rules and one more step, which runs after the others of its kind. */
  public Rules plus(ElementStep added) {
    int place = elementSteps.size();
    while (added instanceof Hook && elementSteps.get(place - 1) instanceof ElementRule) {
      place--;
    }
    ElementStep[] steps = new ElementStep[elementSteps.size() + 1];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = i == place ? added : elementSteps.get(i < place ? i : i - 1);
    }
    return new Rules(
        elementClass, List.of(steps), listRules, allowed, violations, settling, waiver);
  }

  /** These rules and one more of a change, which runs last. */
  public Rules plus(ChangeRule added) {
    List<ListRule> more = new ArrayList<>(listRules);
    more.add(added);
    return new Rules(
        elementClass, elementSteps, List.copyOf(more), allowed, violations, settling, waiver);
  }

  /** These rules for a collection that was read with a waiver. */
  public Rules with(Waiver granted) {
    return new Rules(elementClass, elementSteps, listRules, allowed, violations, settling, granted);
  }

  /** These rules, with other kinds of change allowed. */
  public Rules with(AllowedEffects other) {
    return new Rules(elementClass, elementSteps, listRules, other, violations, settling, waiver);
  }

  /** Whether a waiver would make a difference. */
  public boolean includeOverlooked() {
    return elementSteps.stream().anyMatch(step -> step instanceof ElementRule r && r.overlooked())
        || listRules.stream().anyMatch(ListRule::overlooked);
  }

  /** Whether an element rule is an instance method, which might read the list. */
  boolean mayReadTheList() {
    for (int i = 0; i < elementSteps.size(); i++) {
      if (elementSteps.get(i) instanceof ElementRule rule && rule.isMethod()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Notes the groups of an element that may be about to be mutated.
   *
   * @param keys those of other elements; null so far, and as the result if no rule has groups
   */
  public @Nullable FormerKeys noteGroupsOf(Object element, @Nullable FormerKeys keys) {
    FormerKeys noted = keys;
    for (int i = 0; i < listRules.size(); i++) {
      Holders holders = listRules.get(i).groups().holders();
      if (holders != null) {
        noted = noted != null ? noted : new FormerKeys();
        noted.note(element, holders.key());
      }
    }
    return noted;
  }
}
