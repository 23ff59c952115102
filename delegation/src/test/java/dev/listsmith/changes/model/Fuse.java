package dev.listsmith.changes.model;

/** Makes a rule, a hook, a comparator or a source throw, at a call chosen in advance. */
final class Fuse {
  static final class Blown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Blown() {
      super(null, null, false, false);
    }
  }

  private int callsLeft = -1;

  void blowAfter(int calls) {
    callsLeft = calls;
  }

  /** Tells whether it blew. */
  boolean disarm() {
    boolean blown = callsLeft == 0;
    callsLeft = -1;
    return blown;
  }

  <T> T pass(T value) {
    if (callsLeft > 0 && --callsLeft == 0) {
      throw new Blown();
    }
    return value;
  }
}
