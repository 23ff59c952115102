package dev.listsmith.rule;

import dev.listsmith.rule.UniqueKey.Save;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out where the elements of one save go. Of several with the same key, the last is the
 * <em>winner</em>. It takes the place of the <em>holder</em>, the element of the list that has that
 * key, if there is one.
 */
final class SavePlanner implements KeySearch.Visitor {
  private final int from;
  private final int to;

  /** By the place in the input where a key first appears; null at the places where it repeats. */
  private final @Nullable Save[] saves;

  private SavePlanner(int count, int from, int to) {
    this.saves = new Save[count];
    this.from = from;
    this.to = to;
  }

  /** Only a holder in the given range of the list is replaced. */
  static List<Save> plan(KeySearch search, Object[] input, RuledList list, int from, int to) {
    SavePlanner planner = new SavePlanner(input.length, from, to);
    EnteringKeys keys = new EnteringKeys(input.length);
    for (int nth = 0; nth < input.length; nth++) {
      int first = keys.add(search.reader().keyOf(input[nth]), nth);
      planner.saves[first == EnteringKeys.NONE ? nth : first] =
          new Save(nth, KeySearch.NONE, null, /* certain= */ true);
    }
    search.visitHolders(list, keys, input, planner);
    List<Save> plan = new ArrayList<>(input.length);
    for (Save save : planner.saves) {
      if (save != null) {
        plan.add(save);
      }
    }
    return plan;
  }

  @Override
  public boolean ignores(int position) {
    return false;
  }

  @Override
  public int ignored() {
    return 0;
  }

  /**
   * A holder outside the range is a clash, and so is a second one, which a list that was never
   * checked may have. Both are left for the key's own check.
   */
  @Override
  public void visit(int place, int position, Object holder) {
    Save save = Objects.requireNonNull(saves[place]);
    saves[place] =
        save.holder() == null && position >= from && position < to
            ? new Save(save.winner(), position, holder, save.certain())
            : new Save(save.winner(), save.at(), save.holder(), /* certain= */ false);
  }
}
