package dev.listsmith.rule;

import dev.listsmith.KeepLast;
import java.util.List;

/** The limit of {@code @KeepLast}, for a change that does not evict. */
public record SizeRule(int most) implements ListRule {
  static SizeRule read(KeepLast declared, RuleSite site) {
    if (declared.value() < 1) {
      site.fault("it would keep nothing. Give it 1 or more, not " + declared.value() + ".");
    }
    return new SizeRule(declared.value());
  }

  @Override
  public String text() {
    return "at most " + most;
  }

  @Override
  public void check(Outcome outcome) {
    // A wrapped list may be too long already, and must still be able to shrink.
    if (outcome.patch().growth() > 0 && outcome.elements().size() > most) {
      throw outcome.refusal(this, outcome.blameOnChange());
    }
  }

  @Override
  public boolean isOfWhole() {
    return true;
  }

  @Override
  public void addTo(List<ListRule> earlier, RuleSite site) {
    earlier.removeIf(rule -> rule instanceof SizeRule other && other.most > most);
    if (earlier.stream().noneMatch(SizeRule.class::isInstance)) {
      earlier.add(this);
    }
  }
}
