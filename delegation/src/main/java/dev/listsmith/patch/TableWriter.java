package dev.listsmith.patch;

import dev.listsmith.query.table.Table;
import java.util.Arrays;

/** Writes a patch to a table, and takes it back out if it was only on trial. */
public final class TableWriter {
  private TableWriter() {}

  public static void write(Table table, Patch patch) {
    if (patch.form() == Patch.Form.REMOVAL && !patch.positionsOfBefore().areOneRun()) {
      table.removeAt(patch.positionsOfBefore());
    } else if (patch.form() == Patch.Form.SCATTERED) {
      scatter(table, patch);
    } else {
      table.splice(patch.from(), patch.to(), patch.after());
    }
  }

  /** Each step is whole or not made, but memory may run out in any. */
  private static void scatter(Table table, Patch patch) {
    int replaced = 0;
    try {
      for (; replaced < patch.before().length; replaced++) {
        table.replace(patch.positionsOfBefore().get(replaced), patch.after()[replaced]);
      }
      table.splice(
          patch.from(),
          patch.from(),
          Arrays.copyOfRange(patch.after(), patch.before().length, patch.after().length));
    } catch (Error fatal) {
      putBack(table, patch, replaced);
      throw fatal;
    }
  }

  private static void putBack(Table table, Patch patch, int replaced) {
    for (int i = 0; i < replaced; i++) {
      table.replace(patch.positionsOfBefore().get(i), patch.before()[i]);
    }
  }

  /** Takes back what {@link #write} did. */
  public static void takeBack(Table table, Patch patch) {
    if (patch.form() == Patch.Form.REMOVAL) {
      for (int i = 0; i < patch.before().length; i++) {
        table.splice(
            patch.positionsOfBefore().get(i),
            patch.positionsOfBefore().get(i),
            new Object[] {patch.before()[i]});
      }
    } else if (patch.form() == Patch.Form.SCATTERED) {
      table.splice(patch.from(), patch.from() + patch.growth(), Patch.NOTHING);
      putBack(table, patch, patch.before().length);
    } else {
      table.splice(patch.from(), patch.from() + patch.after().length, patch.before());
    }
  }
}
