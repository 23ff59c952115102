package dev.listsmith.declaring;

/** Overrides the rule of {@link Home}, unless the two are in different class loaders. */
abstract class Lax extends Home {
  @Override
  boolean valid(Integer number) {
    return true;
  }
}
