package dev.listsmith.samples.orderbook;

import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/** Shows a live view in a Swing table. The book must be changed on Swing's event thread. */
@SuppressWarnings("serial") // it is never serialized
final class OrderTable extends AbstractTableModel implements AutoCloseable {
  private static final List<String> COLUMNS = List.of("order", "price", "quantity");

  /** The view is already at the end of a change, and Swing must see the rows after each step. */
  private final List<Order> rows;

  private final Change.Watch watch;
  final JTable table;

  OrderTable(Orders view) {
    rows = new ArrayList<>(view);
    watch = DelegatingCollection.watch(view, this::follow);
    table = new JTable(this);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
  }

  @Nullable Order selected() {
    return table.getSelectedRow() < 0 ? null : rows.get(table.getSelectedRow());
  }

  /**
   * Swing shifts the selection as other rows come and go. An order whose price changes is removed
   * and added, so it has to be selected again.
   */
  private void follow(Change<Order> change) {
    Order selected = selected();
    change.steps().forEach(this::make);
    for (Change.Step<Order> step : change.steps()) {
      for (int i = 0; selected != null && i < step.added().size(); i++) {
        if (step.added().get(i).id() == selected.id()) {
          table.setRowSelectionInterval(step.at() + i, step.at() + i);
        }
      }
    }
  }

  private void make(Change.Step<Order> step) {
    if (!step.removed().isEmpty()) {
      rows.subList(step.at(), step.at() + step.removed().size()).clear();
      fireTableRowsDeleted(step.at(), step.at() + step.removed().size() - 1);
    }
    if (!step.added().isEmpty()) {
      rows.addAll(step.at(), step.added());
      fireTableRowsInserted(step.at(), step.at() + step.added().size() - 1);
    }
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public int getColumnCount() {
    return COLUMNS.size();
  }

  @Override
  public String getColumnName(int column) {
    return COLUMNS.get(column);
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return Number.class;
  }

  @Override
  public Object getValueAt(int row, int column) {
    Order order = rows.get(row);
    return List.<Number>of(order.id(), order.price(), order.quantity()).get(column);
  }

  @Override
  public void close() {
    watch.close();
  }
}
