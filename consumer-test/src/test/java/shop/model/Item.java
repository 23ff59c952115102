package shop.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An element with a property of each kind that the library treats in a way of its own. */
public record Item(
    int id,
    String name,
    @Nullable String genre,
    int year,
    BigDecimal price,
    double weight,
    Maker maker,
    List<String> tags) {
  /** Who made an item. */
  public record Maker(String city) {}

  /** The same item for the same number, each time. */
  public static Item numbered(int id) {
    return new Item(
        id,
        "item " + id,
        id % 11 == 0 ? null : "genre " + id % 7,
        1990 + id * 7 % 31,
        BigDecimal.valueOf(100 + id * 37L % 900, 2),
        id % 13 / 4.0,
        new Maker("city " + id % 5),
        List.of("tag " + id % 3, "tag " + id % 17));
  }

  public static List<Item> first(int count) {
    return IntStream.range(0, count).mapToObj(Item::numbered).toList();
  }

  public Item withName(String other) {
    return new Item(id, other, genre, year, price, weight, maker, tags);
  }

  public Item withYear(int other) {
    return new Item(id, name, genre, other, price, weight, maker, tags);
  }
}
