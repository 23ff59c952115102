package dev.listsmith.changes.model;

/** Its components can be indexed, but for the badge, whose code may change. */
record Item(int id, int group, int weight, Badge badge) {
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
