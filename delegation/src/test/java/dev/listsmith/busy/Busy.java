package dev.listsmith.busy;

import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.jit.Warming.Mode;

/** The switch that makes code busy at once, or keeps it from becoming so. */
public final class Busy {
  private Busy() {}

  /** Runs work, and leaves all the code that it used busy. It fails if any copy cannot be made. */
  public static void make(Runnable work) {
    in(Mode.ALWAYS, work);
  }

  /** Runs work on the shared code, as far as that has not become busy before. */
  public static void never(Runnable work) {
    in(Mode.NEVER, work);
  }

  public static void in(Mode mode, Runnable work) {
    Mode before = Warming.setMode(mode);
    try {
      work.run();
    } finally {
      Warming.setMode(before);
    }
  }

  public static void coldAndThenBusy(Runnable work) {
    never(work);
    make(work);
  }
}
