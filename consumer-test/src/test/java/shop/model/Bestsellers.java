package shop.model;

import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.util.List;

/** A class that settles its changes, with a merge that only its package can call. */
@Unique("id")
@SortedBy({"year", "id desc"})
@KeepLast(Bestsellers.MOST)
public abstract class Bestsellers implements List<Item> {
  public static final int MOST = 30;

  @OnClash
  static Item merge(Item held, Item entering) {
    return entering.year() > held.year() ? held.withYear(entering.year()) : held;
  }
}
