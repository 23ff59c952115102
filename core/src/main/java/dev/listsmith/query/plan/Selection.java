package dev.listsmith.query.plan;

/**
 * Which of the matches are wanted.
 *
 * @param distinct whether an element that equals an earlier one is left out
 * @param most how many at most
 */
public record Selection(Ordering ordering, boolean distinct, int most) {
  public static final Selection ALL = new Selection(Ordering.NONE, false, Integer.MAX_VALUE);

  public boolean isAll() {
    return ordering.isNone() && !distinct && most == Integer.MAX_VALUE;
  }
}
