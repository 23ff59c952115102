package dev.listsmith.benchmarks.sweep.model;

/** What the elements are. Records can be indexed; mutable beans must be read at each call. */
public enum ElementKind {
  RECORDS,
  BEANS;

  Object from(Item item) {
    return this == RECORDS ? item : new ItemBean(item);
  }
}
