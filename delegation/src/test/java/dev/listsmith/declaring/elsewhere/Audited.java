package dev.listsmith.declaring.elsewhere;

import dev.listsmith.Invariant;
import java.util.List;

/** The base of a type in the fixtures of the serialized form. */
public abstract class Audited implements List<Integer> {
  @Invariant("an amount is positive")
  boolean valid(Integer amount) {
    return amount > 0;
  }

  @Invariant("there are three amounts at most")
  boolean fits() {
    return size() <= 3;
  }
}
