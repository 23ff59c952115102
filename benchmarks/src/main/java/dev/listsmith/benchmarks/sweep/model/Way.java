package dev.listsmith.benchmarks.sweep.model;

/** How one side of a shape asks its question. */
public enum Way {
  /** A plain loop or stream over an {@code ArrayList}. */
  HAND,
  /** A method of the declared type, its own or one that it inherits. */
  DECLARED,
  /** A {@code Condition}, a map or a {@code Sort}, built anew for each query. */
  WHERE,
  /** A name given to {@code call}, on a collection that declares nothing. */
  CALL
}
