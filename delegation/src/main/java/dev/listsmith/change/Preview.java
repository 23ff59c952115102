package dev.listsmith.change;

import dev.listsmith.query.table.Splices;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A list as it would be after some splices, which are not made. Rules read this where a change
 * cannot be tried out and taken back, as in a list that someone else owns.
 */
public final class Preview extends AbstractList<Object> implements RandomAccess {
  private final Splices splices;
  private List<Object> base;

  /** The size of the base, or -1 until it is needed: asking may be a trip over the network. */
  private int baseSize = -1;

  public Preview(List<Object> base, Splices splices) {
    this.base = base;
    this.splices = splices;
  }

  @Override
  public int size() {
    if (baseSize < 0) {
      baseSize = base.size();
    }
    return baseSize + splices.growth();
  }

  @Override
  public Object get(int index) {
    int origin = splices.originOf(Objects.checkIndex(index, size()));
    if (origin < 0) {
      return splices.entering()[~origin];
    } else if (!(base instanceof RandomAccess)) {
      base = new ArrayList<>(base); // once, where walking to each position would be quadratic
    }
    return base.get(origin);
  }
}
