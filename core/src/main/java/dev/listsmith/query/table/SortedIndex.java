package dev.listsmith.query.table;

import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.table.IndexSpec.Trust;
import dev.listsmith.query.table.KeyOrder.Slice;
import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Has the rows in the order of one property. If its spec names a group, the rows that agree in the
 * group's properties have an order of their own. A key that could be mutated is left unfiled.
 */
public final class SortedIndex extends Index implements OrderedAccess {
  /** Is offered elements one by one. */
  public interface Visitor {
    /**
     * False if no more are wanted.
     *
     * @param row what to give {@link #positionOf} for the element's position
     */
    boolean visit(Object element, int row);
  }

  private final Coding coding;

  /** The rows that are in no group: all if the spec names none, else those with a null in it. */
  private final SortedRows ungrouped;

  private final Map<OrderedKey, SortedRows> groups = new HashMap<>();

  // Where the latest row went, since a rule asks for its neighbours next. A removal forgets it.
  private @Nullable SortedRows latestGroup;
  private long latestPlace;

  private final List<Object> provenTo = new ArrayList<>(0);

  SortedIndex(IndexSpec spec, RowNumbers rows, Account account) {
    super(spec, rows, account);
    this.coding = spec.coding();
    this.ungrouped = new SortedRows(coding, rows);
  }

  @Override
  public Candidates find(Range range) {
    Candidates found = new Candidates(rows);
    found.add(unfiled);
    ungrouped.within(range).addTo(found);
    return found;
  }

  @Override
  void collect(@Nullable Object sought, Candidates found) {
    Slice equal =
        sought == null
            ? ungrouped.nulls()
            : ungrouped.slice(
                ungrouped.placeAfter(key -> Values.compare(key, sought) < 0),
                ungrouped.placeAfter(key -> Values.compare(key, sought) <= 0));
    equal.addTo(found);
  }

  /**
   * Offers the elements that come before the one at a position in the order of its group, and then
   * those after it: the nearest first. Null values are the least, and ties are in list order. An
   * element with a null in its group's key has no neighbours.
   *
   * @return false, with nothing offered, if the index cannot tell: some rows are unfiled, or the
   *     element was mutated
   */
  public boolean visitNeighbours(int position, Visitor before, Visitor after) {
    if (unfiled.size() > 0) {
      return false;
    }
    int row = rows.at(position);
    SortedRows group = latestGroup;
    long place = latestPlace;
    if (group == null || place < 0 || !group.holds(place, row)) {
      Object element = rows.element(row);
      group = rowsOf(spec.groupOf(element));
      place = group == null ? 0 : group.placeOf(spec.key.of(element), row);
    }
    if (group == null || !group.holds(place, row)) {
      return false;
    } else if (group != ungrouped || spec.group == null) {
      group.walkFrom(place, true, other -> before.visit(rows.element(other), other));
      group.walkFrom(place, false, other -> after.visit(rows.element(other), other));
    }
    return true;
  }

  /**
   * The rules that have proved something of its rows, and keep that true. A new index has none.
   * Only a change may use it.
   */
  public List<Object> provenTo() {
    return provenTo;
  }

  @Override
  public int positionOf(int row) {
    return rows.position(row);
  }

  @Override
  public void walk(
      @Nullable Object groupKey,
      SortKey order,
      List<Range> ranges,
      Visitor visitor,
      BooleanSupplier wantsNextKey) {
    SortedRows group = rowsOf(groupKey);
    if (group != null) {
      group.walk(order, ranges, row -> visitor.visit(rows.element(row), row), wantsNextKey);
    }
  }

  private @Nullable SortedRows rowsOf(@Nullable Object groupKey) {
    return groupKey == null ? ungrouped : groups.get(new OrderedKey(groupKey));
  }

  private SortedRows ownRowsOf(@Nullable Object groupKey) {
    SortedRows group = rowsOf(groupKey);
    if (group == null) {
      group = new SortedRows(coding, rows);
      groups.put(new OrderedKey(Objects.requireNonNull(groupKey)), group);
      bytesOfTexts += spec.bytesOfTextsIn(groupKey);
    }
    return group;
  }

  /** Sorts once, which is several times as quick as to find the place of each row. */
  @Override
  public boolean fill() {
    Map<SortedRows, Block> unsorted = new HashMap<>();
    Block rest = new Block(coding, spec.group == null ? rows.count() : 0);
    unsorted.put(ungrouped, rest);
    Filer append =
        (group, key, row) -> {
          Block block =
              group == ungrouped
                  ? rest
                  : unsorted.computeIfAbsent(group, absent -> new Block(coding, 1));
          block.insert(block.size(), key, row);
        };
    for (int position = 0; position < rows.count(); position++) {
      int row = rows.at(position);
      if (!file(row, rows.element(row), append)) {
        return false;
      }
    }
    unsorted.forEach(SortedRows::fill);
    return true;
  }

  @Override
  public boolean add(int row, Object element) {
    return file(row, element, this::insert);
  }

  private void insert(SortedRows group, @Nullable Object key, int row) {
    latestPlace = group.add(key, row);
    latestGroup = group;
  }

  @Override
  public long bytes() {
    int ofRow = coding.holdsKeys() ? 18 + spec.bytesOfKey() : 26;
    return (long) ofRow * rows.count()
        + (256L + spec.bytesOfKey()) * (groups.size() + 1)
        + bytesOfTexts;
  }

  private interface Filer {
    void file(SortedRows group, @Nullable Object key, int row);
  }

  private boolean file(int row, Object element, Filer filer) {
    Object provenKey = spec.key.ifPlainlyProven(element);
    Object provenGroup = spec.group == null ? null : spec.group.ifPlainlyProven(element);
    if (provenKey != null && (provenGroup != null || spec.group == null)) {
      bytesOfTexts += spec.bytesOfTextsIn(provenKey);
      filer.file(ownRowsOf(provenGroup), provenKey, row);
      return true;
    }
    Trust trust = trustIn(element);
    if (trust == Trust.NONE) {
      return leaveUnfiled(row);
    }
    Object key = spec.key.of(element);
    Object groupKey = spec.groupOf(element);
    if (!mayHold(key, trust) || !mayHold(groupKey, trust)) {
      return leaveUnfiled(row);
    }
    bytesOfTexts += spec.bytesOfTextsIn(key);
    filer.file(ownRowsOf(groupKey), key, row);
    return true;
  }

  @Override
  boolean removeFiled(int row, Object element) {
    latestGroup = null;
    Object groupKey = spec.groupOf(element);
    SortedRows group = rowsOf(groupKey);
    Object key = spec.key.of(element);
    if (group == null || !group.remove(key, row)) {
      return false;
    } else if (groupKey != null && group.isEmpty()) {
      groups.remove(new OrderedKey(groupKey));
      bytesOfTexts -= spec.bytesOfTextsIn(groupKey);
    }
    bytesOfTexts -= spec.bytesOfTextsIn(key);
    return true;
  }
}
