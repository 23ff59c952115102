package dev.listsmith.benchmarks.rules;

import java.util.Collection;

/** A list under one rule. A refusal is an {@code IllegalArgumentException}. */
public interface Guarded {
  void add(Booking booking);

  /** Removes a booking, by whichever of the two the class can use better. */
  Booking remove(Booking booking, int position);

  Collection<Booking> contents();
}
