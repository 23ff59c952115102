package dev.listsmith.benchmarks.data;

import org.jspecify.annotations.Nullable;

/** One administrative division. A region has no parent. */
public record Place(int code, String name, Level level, @Nullable Integer parentCode) {
  public enum Level {
    REGION,
    PROVINCE,
    CITY,
    BARANGAY
  }

  /** The rule, as it is checked by hand. */
  public void requireNamed() {
    if (!isNamed()) {
      throw new IllegalArgumentException("a place has a name");
    }
  }

  public boolean isNamed() {
    return !name.isEmpty();
  }
}
