package dev.listsmith.declaring;

import dev.listsmith.declaring.elsewhere.Bases;
import dev.listsmith.declaring.elsewhere.Between;
import java.io.Serializable;

/**
 * Odd declarations that release 1.0 accepted. It wrote a list with one collection of each to {@code
 * format1/odd-declarations.ser}, so their names must stay.
 */
@SuppressWarnings("serial") // their fields are not written
public final class ReleasedTypes {
  private ReleasedTypes() {}

  abstract static class CachedSecret extends Bases.WithCachedSecret implements Serializable {}

  abstract static class PassedSecret extends Bases.PassingSecrets implements Serializable {}

  /** Each method repeats one that is package-private in another package. */
  abstract static class Repeating extends Bases.WithAnnotations implements Serializable {
    int answer() {
      return 0;
    }

    abstract int count();

    String about() {
      return "own";
    }
  }

  abstract static class GivingTheRule extends Bases.WithAbstractRule implements Serializable {
    boolean valid(String word) {
      return !word.isEmpty();
    }
  }

  public abstract static class WithOwnCounts implements Iterable<String> {
    long countByLength(int length) {
      return -length;
    }

    int total() {
      return -1;
    }
  }

  abstract static class PastCounts extends Between.Counting implements Serializable {}
}
