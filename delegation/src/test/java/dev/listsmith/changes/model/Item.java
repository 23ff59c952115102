package dev.listsmith.changes.model;

import java.math.BigDecimal;

/** Its components can be indexed, but for the badge, whose code may change. */
record Item(
    int id, int group, int weight, Badge badge, BigDecimal price, double volume, long serial) {
  /** Equal values of several scales, and a null. */
  private static final String[] PRICES = {
    "1", "1.0", "1.00", "2.5", "2.500", "-3", "1E+2", "100", "0.00001", null
  };

  /** Sums that rounding would spoil. */
  private static final double[] VOLUMES = {0.1, 0.2, 0.3, 1e15, -1e15, 1e-9, 7};

  /** The awkward values are rare, so that they come and go, and follow from the id. */
  Item(int id, int group, int weight, Badge badge) {
    this(
        id,
        group,
        weight,
        badge,
        PRICES[id % PRICES.length] == null ? null : new BigDecimal(PRICES[id % PRICES.length]),
        id % 97 == 20
            ? Double.NaN
            : id % 89 == 30 ? Double.POSITIVE_INFINITY : VOLUMES[id % VOLUMES.length],
        id % 41 == 11 ? Long.MAX_VALUE : id % 43 == 12 ? Long.MIN_VALUE : id);
  }

  static final int GROUPS = 5;
  static final int UNLUCKY_WEIGHT = 13;

  /** The hook takes this off a weight that has it. */
  static final int PACKAGING = 100;

  /** Compared by identity, so that only an item and its unpacked form can be equal. */
  static final class Badge {
    private Integer code;

    Badge(Integer code) {
      this.code = code;
    }

    public Integer getCode() {
      return code;
    }

    void setCode(Integer code) {
      this.code = code;
    }
  }

  static Item unpack(Item item) {
    return item == null || item.weight < PACKAGING
        ? item
        : new Item(item.id, item.group, item.weight - PACKAGING, item.badge);
  }
}
