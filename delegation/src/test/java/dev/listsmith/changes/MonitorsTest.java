package dev.listsmith.changes;

import static dev.listsmith.DelegatingCollection.factory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's code may block, and inside a monitor that would pin a virtual thread. */
class MonitorsTest {
  /** Notes the monitors that are held whenever the first probe is read. */
  static final class Probe {
    private final int id;
    private final List<List<String>> seen;

    Probe(int id, List<List<String>> seen) {
      this.id = id;
      this.seen = seen;
    }

    public int getId() {
      if (id == 0) {
        seen.add(heldMonitors());
      }
      return id;
    }
  }

  @Unique("id")
  interface Probes extends DelegatingCollection<Probe, Probes> {
    Probes findById(int id);

    Probes findByIdGreaterThan(int id);

    int sumOfId();
  }

  @SuppressWarnings("deprecation") // threadId() needs Java 19
  private static List<String> heldMonitors() {
    long[] self = {Thread.currentThread().getId()};
    return Arrays.stream(
            ManagementFactory.getThreadMXBean()
                .getThreadInfo(self, true, false)[0]
                .getLockedMonitors())
        .map(LockInfo::getClassName)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noneIsHeldInAnAccessorOrAListener(boolean threadSafe) {
    List<String> ofTheTestRunner = heldMonitors();
    List<List<String>> seen = new ArrayList<>();
    var factory = factory(Probes.class).index("id").afterChange(change -> seen.add(heldMonitors()));
    Probes probes =
        (threadSafe ? factory.threadSafe() : factory)
            .copyOf(IntStream.range(0, 100).mapToObj(id -> new Probe(id, seen)).toList());

    for (int round = 0; round < 40; round++) {
      assertThat(probes.findById(7)).hasSize(1);
      assertThat(probes.findByIdGreaterThan(97)).hasSize(2);
      assertThat(probes.sumOfId()).isEqualTo(4950);
    }
    probes.revalidate();
    probes.listIterator().add(new Probe(100, seen));

    assertThat(seen).containsOnly(ofTheTestRunner);
  }
}
