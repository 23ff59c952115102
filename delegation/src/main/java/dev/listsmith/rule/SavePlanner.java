package dev.listsmith.rule;

import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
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
final class SavePlanner {
  private final KeyReader key;
  private final Object[] input;
  private final EnteringKeys entering;

  /** By the place in the input where a key first appears; null at the places where it repeats. */
  private final @Nullable Save[] saves;

  SavePlanner(KeyReader key, Object[] input) {
    this.key = key;
    this.input = input;
    this.entering = new EnteringKeys(input.length);
    this.saves = new Save[input.length];
    for (int nth = 0; nth < input.length; nth++) {
      Object[] values = key.valuesOf(input[nth]);
      int first = values == null ? EnteringKeys.NONE : entering.add(key.keyOf(values), nth);
      saves[first == EnteringKeys.NONE ? nth : first] = new Save(nth, -1, null);
    }
  }

  /**
   * Looks for holders in a range of the list; {@code spec} is the key's index, if it may have one.
   */
  List<Save> plan(RuledList list, @Nullable IndexSpec spec, int from, int to) {
    Table table = list.indexedTable();
    Indexes indexes = spec == null || table == null ? null : table.indexesAt(table.size());
    Index index = spec == null || indexes == null ? null : indexes.ofUniqueKey(spec);
    if (spec != null && table != null && index != null) {
      lookUp(table, index, spec, from, to);
    } else {
      scan(list.contents(), from, to);
    }
    List<Save> plan = new ArrayList<>();
    for (Save save : saves) {
      if (save != null) {
        plan.add(save);
      }
    }
    return plan;
  }

  private void lookUp(Table table, Index index, IndexSpec spec, int from, int to) {
    for (int nth = 0; nth < input.length; nth++) {
      Object[] values = saves[nth] == null ? null : key.valuesOf(input[nth]);
      if (values != null) {
        Positions holders =
            index
                .find(List.of(spec.keyOfValues(values)))
                .positions(Integer.MAX_VALUE)
                .retain(at -> at >= from && at < to && key.has(table.get(at), values), 1);
        if (holders.size() > 0) {
          noteHolder(nth, holders.get(0), table.get(holders.get(0)));
        }
      }
    }
  }

  private void scan(List<Object> contents, int from, int to) {
    int position = 0;
    for (Object held : contents) {
      Object[] values = position < from || position >= to ? null : key.valuesOf(held);
      int nth = values == null ? EnteringKeys.NONE : entering.placeOf(key.keyOf(values));
      if (nth != EnteringKeys.NONE) {
        noteHolder(nth, position, held);
      }
      position++;
    }
  }

  /** A list that was never checked may hold a key twice. The second holder is then a clash. */
  private void noteHolder(int nth, int at, Object holder) {
    Save save = Objects.requireNonNull(saves[nth]);
    if (save.holder() == null) {
      saves[nth] = new Save(save.winner(), at, holder);
    }
  }
}
