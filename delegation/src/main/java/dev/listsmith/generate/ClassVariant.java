package dev.listsmith.generate;

/** What sets the classes of one declared type apart. Each is made only if it is needed. */
public enum ClassVariant {
  USUAL("", true, false),
  SEQUENTIAL("Sequential", false, false),
  LOCKING("Locking", true, true),
  LOCKING_SEQUENTIAL("LockingSequential", false, true);

  final String suffix;
  final boolean randomAccess;
  final boolean locking;

  ClassVariant(String suffix, boolean randomAccess, boolean locking) {
    this.suffix = suffix;
    this.randomAccess = randomAccess;
    this.locking = locking;
  }

  public static ClassVariant of(boolean randomAccess, boolean locking) {
    if (locking) {
      return randomAccess ? LOCKING : LOCKING_SEQUENTIAL;
    }
    return randomAccess ? USUAL : SEQUENTIAL;
  }
}
