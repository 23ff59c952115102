package dev.listsmith.list;

/** Implemented by every generated class. */
public interface Generated {
  /** Named so that it can clash with no method of the user's, and passes for no getter. */
  GuardedList listsmith$list();
}
