package dev.listsmith.samples.orderbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderTableTest {
  static {
    System.setProperty("java.awt.headless", "true");
  }

  private final Orders book = DelegatingCollection.create(Orders.class);
  private final Market market = new Market(book);
  private final OrderTable bids = new OrderTable(book.bids());

  @Test
  void theTableShowsTheBidsAndKeepsItsSelectionUntilThatOrderLeaves() {
    int moves = 0;
    for (int trade = 0; trade < 10_000; trade++) {
      if (bids.selected() == null && bids.getRowCount() > 0) {
        bids.table.setRowSelectionInterval(0, 0);
      }
      Order before = bids.selected();

      market.trade();

      List<Integer> expected =
          book.stream()
              .filter(order -> order.side() == Order.Side.BID)
              .sorted(Comparator.comparing(Order::price).reversed())
              .map(Order::id)
              .toList();
      assertThat(IntStream.range(0, bids.getRowCount()).mapToObj(row -> bids.getValueAt(row, 0)))
          .isEqualTo(expected);
      assertThat(bids.table.getSelectedRow())
          .isEqualTo(before == null ? -1 : expected.indexOf(before.id()));
      moves += bids.selected() == null || bids.selected().equals(before) ? 0 : 1;
    }
    assertThat(moves).isGreaterThan(100);
  }

  @Test
  void aClosedTableStaysAsItWas() {
    int rows = bids.getRowCount();

    bids.close();
    book.clear();

    assertThat(bids.getRowCount()).isEqualTo(rows).isPositive();
  }
}
