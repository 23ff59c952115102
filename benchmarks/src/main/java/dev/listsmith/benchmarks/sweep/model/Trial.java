package dev.listsmith.benchmarks.sweep.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One side of one shape, ready to run on a collection of its own. */
public interface Trial {
  /** Gives the side a new collection, with the elements of a sample. */
  void load(Sample sample);

  /**
   * Runs the side so many times, and reads each answer to its end.
   *
   * @param firstKey the calls go round the keys from this one on
   * @param keyCount how many keys they go round; a power of two
   */
  void run(int calls, int firstKey, int keyCount);

  /** Runs the side once, for a test of its answer. */
  @Nullable Object answer(int key);

  /** The collection, for a test of what a change has left. */
  List<?> contents();
}
