package dev.listsmith.queries;

/**
 * Calls a query until it has classes of its own. {@link BusyQueryTest} shows that this is enough.
 */
final class Busy {
  static final int CALLS = 2_001;

  private Busy() {}

  static void make(Runnable query) {
    for (int call = 0; call < CALLS; call++) {
      query.run();
    }
  }
}
