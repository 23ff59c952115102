package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes a large list in a JVM whose heap is all but full. */
@Tag("slow")
class OutOfMemoryTest {
  record Row(int id) {}

  @Unique("id")
  interface Keyed extends DelegatingCollection<Row, Keyed> {}

  interface Checked extends DelegatingCollection<Row, Checked> {
    @Invariant("no id is negative")
    default boolean isSound() {
      for (Row row : this) {
        if (row.id() < 0) {
          return false;
        }
      }
      return stream().count() == size();
    }
  }

  static final class Program {
    private static final int SIZE = 1_000_000;
    private static final List<byte[]> BALLAST = new ArrayList<>(10_000);

    public static void main(String[] arguments) {
      Keyed keyed = DelegatingCollection.create(Keyed.class);
      Checked checked = DelegatingCollection.factory(Checked.class).threadSafe().create();
      IntStream.range(0, SIZE).forEach(id -> keyed.add(new Row(id)));
      checked.addAll(keyed);
      checked.add(new Row(SIZE));

      boolean removed = isMadeInAFullHeap(() -> keyed.remove(5));
      System.out.println("whole " + (keyed.size() == (removed ? SIZE - 1 : SIZE)));
      System.out.println("duplicate " + isMade(() -> keyed.add(keyed.get(5))));

      System.out.println("add " + isMadeInAFullHeap(() -> checked.add(new Row(-1))));
      System.out.println(
          "addAll "
              + isMadeInAFullHeap(() -> checked.addAll(7, List.of(new Row(-1), new Row(-2)))));
      System.out.println("unchanged " + (checked.size() == SIZE + 1 && checked.isSound()));
      System.out.println("usable " + isMadeInAFullHeap(() -> checked.add(new Row(1))));
    }

    private static boolean isMadeInAFullHeap(Runnable change) {
      try {
        while (true) {
          BALLAST.add(new byte[100_000]);
        }
      } catch (OutOfMemoryError full) {
        for (int i = 0; i < 20; i++) {
          BALLAST.remove(BALLAST.size() - 1);
        }
      }
      boolean made = isMade(change);
      BALLAST.clear();
      return made;
    }

    private static boolean isMade(Runnable change) {
      try {
        change.run();
        return true;
      } catch (InvariantViolationException | OutOfMemoryError failed) {
        return false;
      }
    }

    private Program() {}
  }

  @Test
  void aChangeIsWholeOrNotMadeAndTheRulesStillHold(@TempDir Path folder) throws Exception {
    String path = Jdk.LIBRARY + File.pathSeparator + Jdk.pathOf(Program.class);

    assertThat(
            Jdk.run(folder, "-Xmx160m", "-XX:+UseSerialGC", "-cp", path, Program.class.getName())
                .lines())
        .containsExactly(
            "whole true",
            "duplicate false",
            "add false",
            "addAll false",
            "unchanged true",
            "usable true");
  }
}
