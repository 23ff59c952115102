package shop.model;

/** A van's time at a dock. */
public record Delivery(String dock, int van, long start, long end, boolean confirmed) {
  /** The same delivery for the same number. None gets in the way of another. */
  public static Delivery numbered(int number) {
    return new Delivery("dock " + number % 3, number / 2, 10L * number, 10L * number + 5, true);
  }
}
