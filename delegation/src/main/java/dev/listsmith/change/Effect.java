package dev.listsmith.change;

/** What a change does to the whole list, whatever method or view it came through. */
public enum Effect {
  APPEND,
  INSERT,
  REMOVE,
  REPLACE,
  REORDER
}
