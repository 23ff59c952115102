package dev.listsmith.declaring;

import dev.listsmith.Invariant;
import java.util.List;

/** A base with a package-private rule, for subtypes in another package or class loader. */
public abstract class Home implements List<Integer> {
  @Invariant("positive")
  boolean valid(Integer number) {
    return number > 0;
  }
}
