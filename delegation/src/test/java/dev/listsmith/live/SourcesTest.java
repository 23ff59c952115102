package dev.listsmith.live;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.DelegatingCollection.live;
import static dev.listsmith.DelegatingCollection.watch;
import static java.util.Comparator.reverseOrder;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.KeepLast;
import dev.listsmith.SortedBy;
import dev.listsmith.busy.Busy;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Views and watchers of each kind of collection, and of one that has very many. */
class SourcesTest {
  interface Words extends DelegatingCollection<String, Words> {}

  interface Narrow extends Iterable<String> {
    @Forward("add")
    Narrow push(String word);

    @Forward(value = "add", onCopy = true)
    Narrow with(String word);
  }

  @SortedBy
  @KeepLast(3)
  abstract static class Top implements DelegatingCollection<String, Top> {
    final String title;

    Top(String title) {
      this.title = title;
    }
  }

  @Test
  void aChangeOnACopyOfAViewReachesNeitherItNorItsSource() {
    Busy.coldAndThenBusy(
        () -> {
          Narrow source = DelegatingCollection.copyOf(Narrow.class, List.of("a", "c"));
          Narrow view = live(source, word -> true, reverseOrder());
          List<Change<String>> heard = new ArrayList<>();
          watch(source, heard::add);
          watch(view, heard::add);

          Narrow ofView = view.with("x");
          Narrow ofSource = source.with("y");
          assertThat(heard).isEmpty();
          source.push("b").push("0");

          assertThat(view).containsExactly("c", "b", "a", "0");
          assertThat(ofView).containsExactly("c", "a", "x");
          assertThat(ofSource).containsExactly("a", "c", "y");
        });
  }

  @Test
  void aViewOfASortedTypeHasItsOwnOrderAndItsCopyIsSettled() {
    Top top = factory(Top.class).arguments("best").threadSafe().copyOf(List.of("d", "b", "a"));
    Top view = live(top, word -> true, reverseOrder());

    top.add("c");
    Top copy = view.copy();
    copy.add("e");

    assertThat(view.title).isEqualTo("best");
    assertThat((List<String>) view).containsExactly("d", "c", "b");
    assertThat((List<String>) copy).containsExactly("c", "d", "e");
  }

  @Test
  void aViewOfAResultFollowsThatResultAlone() {
    Words words = DelegatingCollection.copyOf(Words.class, List.of("a", "b"));
    Words result = words.filter(word -> true);
    Words view = live(result, word -> true);

    words.add("x");
    result.add("y");

    assertThat(view).hasToString("[a, b, y]");
  }

  @Test
  void theFirstElementsOfAListStayInTheirStep() {
    for (List<String> first : List.of(List.of("a"), List.of("a", "b"))) {
      Words words = DelegatingCollection.create(Words.class);
      List<Change<String>> heard = new ArrayList<>();
      watch(words, heard::add);
      watch(live(words, word -> true), heard::add);

      words.addAll(first);
      words.set(0, "x");
      words.clear();

      assertThat(heard.get(0).steps().get(0).added()).isEqualTo(first);
      assertThat(heard.get(1).steps().get(0).added()).isEqualTo(first);
    }
  }

  @Test
  void joiningAndLeavingCostTheSameHoweverManyHaveJoined() {
    assertThat(bytesToJoinAndLeave(8_000)).isLessThan(12 * bytesToJoinAndLeave(1_000));
  }

  private static long bytesToJoinAndLeave(int count) {
    Words words = DelegatingCollection.create(Words.class);
    int[] told = {0};
    watch(live(words, word -> true), change -> {}).close();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();

    List<Change.Watch> watches =
        IntStream.range(0, count)
            .mapToObj(i -> watch(live(words, word -> true), change -> told[0]++))
            .toList();
    words.add("a");
    watches.forEach(Change.Watch::close);
    words.add("b");

    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(told[0]).isEqualTo(count);
    return bytes;
  }
}
