package dev.listsmith.query.plan;

import dev.listsmith.query.table.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements that have one value. They are either all listed, or only counted. */
public final class Bucket {
  private static final Object[] UNLISTED = {};

  private final @Nullable Object firstValue;
  private Object[] members;
  private int count;

  /** A bucket whose elements are only counted. */
  public Bucket(@Nullable Object firstValue, int count) {
    this.firstValue = firstValue;
    this.members = UNLISTED;
    this.count = count;
  }

  /** A bucket that lists its elements. */
  Bucket(@Nullable Object firstValue, Object firstMember) {
    this.firstValue = firstValue;
    this.members = new Object[] {firstMember, null};
    this.count = 1;
  }

  /** The value as the first of its elements has it. */
  public @Nullable Object firstValue() {
    return firstValue;
  }

  public int count() {
    return count;
  }

  /** The listed elements, as a result that takes over this bucket's storage. */
  public Table members() {
    return Table.owning(members, count);
  }

  void countOne() {
    count++;
  }

  void list(Object member) {
    if (count == members.length) {
      members = Arrays.copyOf(members, count + Math.max(10, count >> 1));
    }
    members[count++] = member;
  }

  /** Takes in the elements of another bucket, after its own. */
  public void join(Bucket other) {
    if (members.length > 0) {
      members = Arrays.copyOf(members, count + other.count);
      System.arraycopy(other.members, 0, members, count, other.count);
    }
    count += other.count;
  }
}
