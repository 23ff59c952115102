package dev.listsmith.patch;

import dev.listsmith.query.table.Table;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A list as it would be after a patch, which is not made. Rules read this where a change cannot be
 * tried out and taken back, as in a list that someone else owns.
 */
public final class Preview extends AbstractList<Object> implements RandomAccess {
  private final Patch patch;
  private final int size;
  private List<Object> base;

  private Preview(List<Object> base, Patch patch) {
    this.base = base;
    this.patch = patch;
    this.size = base.size() + patch.growth();
  }

  public static List<Object> of(List<Object> base, Patch patch) {
    if (patch.form() != Patch.Form.REMOVAL && patch.form() != Patch.Form.SCATTERED) {
      return new Preview(base, patch);
    }
    Table copy = Table.passing(new ArrayList<>(base).toArray());
    TableWriter.write(copy, patch);
    return copy;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Object get(int index) {
    Objects.checkIndex(index, size);
    if (index >= patch.from() && index < patch.from() + patch.after().length) {
      return patch.after()[index - patch.from()];
    }
    if (!(base instanceof RandomAccess)) {
      base = new ArrayList<>(base); // once, where walking to each position would be quadratic
    }
    return base.get(index < patch.from() ? index : index - patch.growth());
  }
}
