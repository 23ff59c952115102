package dev.listsmith.samples.orderbook;

import dev.listsmith.DelegatingCollection;
import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/** A window on the two sides of a live order book. Select an order, and see it stay selected. */
public final class OrderBook {
  private OrderBook() {}

  public static void main(String[] args) {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("OrderBook opens a window, so it needs a display.");
      System.exit(1);
    }
    SwingUtilities.invokeLater(OrderBook::open);
  }

  private static void open() {
    Orders book = DelegatingCollection.create(Orders.class);
    Market market = new Market(book);
    JFrame window = new JFrame("Order book");
    window.setLayout(new GridLayout(1, 2));
    window.add(panel("Bids", book.bids()));
    window.add(panel("Asks", book.asks()));
    window.setSize(620, 340);
    window.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
    window.setVisible(true);
    new Timer(200, tick -> market.trade()).start();
  }

  private static JPanel panel(String title, Orders side) {
    JLabel heading = new JLabel();
    Runnable sumUp =
        () -> heading.setText(title + ": " + side.size() + " orders for " + side.sumOfQuantity());
    sumUp.run();
    DelegatingCollection.watch(side, change -> sumUp.run());
    OrderTable orders = new OrderTable(side);
    if (!side.isEmpty()) {
      orders.table.setRowSelectionInterval(0, 0);
    }

    JPanel panel = new JPanel(new BorderLayout(0, 6));
    panel.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
    panel.add(heading, BorderLayout.NORTH);
    panel.add(new JScrollPane(orders.table));
    return panel;
  }
}
