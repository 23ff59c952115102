package dev.listsmith.samples.places;

import org.jspecify.annotations.Nullable;

/** An administrative division. A region has no parent. */
record Place(long code, String name, Level level, @Nullable Long parentCode) {
  /** From the largest to the smallest. */
  enum Level {
    REGION,
    PROVINCE,
    CITY,
    BARANGAY
  }
}
