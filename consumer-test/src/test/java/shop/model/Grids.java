package shop.model;

import dev.listsmith.DelegatingCollection;
import java.util.List;

/** Six types that declare no query. */
public final class Grids {
  private Grids() {}

  /** The element of them all. */
  public record Cell(int row, int column, int depth, int width, int height) {}

  interface First extends DelegatingCollection<Cell, First> {}

  interface Second extends DelegatingCollection<Cell, Second> {}

  interface Third extends DelegatingCollection<Cell, Third> {}

  interface Fourth extends DelegatingCollection<Cell, Fourth> {}

  interface Fifth extends DelegatingCollection<Cell, Fifth> {}

  interface Sixth extends DelegatingCollection<Cell, Sixth> {}

  public static List<DelegatingCollection<Cell, ?>> oneOfEach(List<Cell> cells) {
    return List.of(
        DelegatingCollection.copyOf(First.class, cells),
        DelegatingCollection.copyOf(Second.class, cells),
        DelegatingCollection.copyOf(Third.class, cells),
        DelegatingCollection.copyOf(Fourth.class, cells),
        DelegatingCollection.copyOf(Fifth.class, cells),
        DelegatingCollection.copyOf(Sixth.class, cells));
  }
}
