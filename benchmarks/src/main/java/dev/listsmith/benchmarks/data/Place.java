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

  public boolean isNamed() {
    return !name.isEmpty();
  }
}
