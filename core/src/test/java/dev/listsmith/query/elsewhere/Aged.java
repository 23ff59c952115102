package dev.listsmith.query.elsewhere;

/** Has an accessor that other packages reach only from a subclass. */
public class Aged {
  protected int getAge() {
    return 1;
  }
}
