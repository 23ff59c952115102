package dev.listsmith.live;

import static dev.listsmith.DelegatingCollection.live;
import static dev.listsmith.DelegatingCollection.watch;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.Allows;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A few moved elements are a few steps, however often the list holds each object. */
class FewStepsTest {
  interface Digits extends DelegatingCollection<Integer, Digits> {}

  @Allows(Operation.REORDER)
  interface Deck extends DelegatingCollection<Integer, Deck> {}

  private final Random random = new Random(1);

  /** Replays the steps on a plain list, and counts the elements in them. */
  private static final class Replay {
    final List<Integer> rows;
    int touched;

    Replay(List<Integer> watched) {
      rows = new ArrayList<>(watched);
      watch(watched, change -> change.steps().forEach(this::make));
    }

    private void make(Change.Step<Integer> step) {
      rows.subList(step.at(), step.at() + step.removed().size()).clear();
      rows.addAll(step.at(), step.added());
      touched += step.removed().size() + step.added().size();
    }
  }

  /** Small integers are boxed to the same objects. */
  private List<Integer> digits(int size, int kinds, boolean periodic) {
    return IntStream.range(0, size)
        .mapToObj(i -> periodic ? i % kinds : random.nextInt(kinds))
        .toList();
  }

  @Test
  void anEditThatMovesAFewTouchesAFew() {
    for (int round = 0; round < 200; round++) {
      List<Integer> first = digits(3_000, 2 + random.nextInt(20), round % 2 == 0);
      DelegatingCollection<Integer, ?> list =
          round % 4 < 2
              ? DelegatingCollection.copyOf(Digits.class, first)
              : DelegatingCollection.copyOf(Deck.class, first);
      Replay whole = new Replay(list);
      Replay view = new Replay(live(list, digit -> digit != 2));
      int moves = 1 + random.nextInt(20);

      list.edit(
          draft -> {
            for (int move = 0; move < moves; move++) {
              draft.add(random.nextInt(draft.size()), draft.remove(random.nextInt(draft.size())));
            }
          });

      assertThat(whole.rows.equals(list)).isTrue();
      assertThat(view.rows.equals(list.filter(digit -> digit != 2))).isTrue();
      assertThat(whole.touched).isLessThanOrEqualTo(2 * moves);
      assertThat(view.touched).isLessThanOrEqualTo(2 * moves);
    }
  }

  @Test
  void aSortThatMovesAFewTouchesAFew() {
    List<Integer> nearlySorted = new ArrayList<>(digits(3_000, 100, false));
    Collections.sort(nearlySorted);
    nearlySorted.add(10, 90);
    nearlySorted.add(2_900, 5);
    Digits list = DelegatingCollection.copyOf(Digits.class, nearlySorted);
    Replay replay = new Replay(list);

    list.sort(null);

    assertThat(replay.rows).isSorted();
    assertThat(replay.touched).isEqualTo(4);
  }

  @Test
  void aShortListIsTouchedNoMoreThanItMustBe() {
    for (int round = 0; round < 3_000; round++) {
      List<Integer> before = digits(random.nextInt(14), 3, false);
      List<Integer> after = digits(random.nextInt(14), 4, false);
      Digits list = DelegatingCollection.copyOf(Digits.class, before);
      Replay replay = new Replay(list);

      list.edit(
          draft -> {
            draft.clear();
            draft.addAll(after);
          });

      assertThat(replay.rows).isEqualTo(after);
      assertThat(replay.touched)
          .isEqualTo(before.size() + after.size() - 2 * longestInCommon(before, after));
    }
  }

  private static int longestInCommon(List<Integer> a, List<Integer> b) {
    int[][] longest = new int[a.size() + 1][b.size() + 1];
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        longest[i + 1][j + 1] =
            a.get(i).equals(b.get(j))
                ? longest[i][j] + 1
                : Math.max(longest[i][j + 1], longest[i + 1][j]);
      }
    }
    return longest[a.size()][b.size()];
  }

  @Test
  void aShuffleIsStillReplayedRightly() {
    Digits list = DelegatingCollection.copyOf(Digits.class, digits(5_000, 10, false));
    Replay replay = new Replay(list);

    list.edit(draft -> Collections.shuffle(draft, random));

    assertThat(replay.rows.equals(list)).isTrue();
  }
}
