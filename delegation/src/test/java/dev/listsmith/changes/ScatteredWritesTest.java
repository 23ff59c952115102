package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A change by key writes to several places, and must still behave as one change. */
class ScatteredWritesTest {
  record Line(int id, int quantity) {
    public int getAmount() {
      if (quantity < 0) {
        throw new AssertionError("negative");
      }
      return quantity * 10;
    }
  }

  @Unique("id")
  @Indexed("amount")
  interface Lines extends DelegatingCollection<Line, Lines> {
    void saveAll(List<Line> lines);

    Lines findByAmount(int amount);
  }

  static final class Task {
    public String state = "open";
  }

  @Indexed("state")
  interface Tasks extends DelegatingCollection<Task, Tasks> {
    Tasks findByState(String state);

    @Invariant("has a state")
    default boolean hasState(Task task) {
      return !task.state.isEmpty();
    }
  }

  interface Board extends DelegatingCollection<Task, Board> {
    int updateByState(String state, UnaryOperator<Task> change);
  }

  @Test
  void anErrorFromAnIndexedGetterStopsNoPartOfTheChange() {
    List<Line> first = List.of(new Line(1, 1), new Line(2, 1));
    for (int faultyId : new int[] {2, 3}) {
      Lines lines = DelegatingCollection.copyOf(Lines.class, first);
      assertThat(lines.findByAmount(10)).hasSize(2);

      lines.saveAll(List.of(new Line(1, 5), new Line(faultyId, -1)));

      assertThat(lines).hasSize(faultyId).startsWith(new Line(1, 5));
      assertThatThrownBy(() -> lines.findByAmount(50)).hasMessage("negative");
      assertThat(lines.removeLast()).isEqualTo(new Line(faultyId, -1));
      assertThat(lines.findByAmount(50)).containsExactly(new Line(1, 5));
    }
  }

  @Test
  void aWrappedCollectionChecksAndIndexesWhatAnOperatorMutated() {
    Tasks tasks = DelegatingCollection.copyOf(Tasks.class, List.of(new Task(), new Task()));
    Board board = DelegatingCollection.wrap(Board.class, tasks);
    assertThat(tasks.findByState("open")).hasSize(2);

    board.updateByState("open", movingTo("done"));

    assertThat(tasks.findByState("done")).hasSize(2);
    assertThatThrownBy(() -> board.updateByState("done", movingTo("")))
        .isInstanceOf(InvariantViolationException.class);
  }

  private static UnaryOperator<Task> movingTo(String state) {
    return task -> {
      task.state = state;
      return task;
    };
  }

  static final class Card {
    public final int id;
    public String state = "open";

    Card(int id) {
      this.id = id;
    }
  }

  @Unique("id")
  @Indexed("state")
  interface Cards extends DelegatingCollection<Card, Cards> {
    void saveAll(List<Card> cards);

    Cards findByState(String state);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "1, false", "0, true", "1, true"})
  void aSaveOfOldAndNewReachesAWrappedCollectionAsOneChange(int place, boolean reversed) {
    List<Card> old = List.of(new Card(0), new Card(1), new Card(2));
    List<Change<Card>> heard = new ArrayList<>();
    Cards inner = DelegatingCollection.factory(Cards.class).afterChange(heard::add).copyOf(old);
    Cards outer = DelegatingCollection.wrap(Cards.class, inner);
    assertThat(inner.findByState("open")).hasSize(3);
    Card mutated = old.get(place);
    mutated.state = "done";
    Card successor = new Card(2);
    Card fresh = new Card(3);

    (reversed ? outer.reversed() : outer).saveAll(List.of(mutated, successor, fresh));

    assertThat(inner)
        .isEqualTo(
            reversed
                ? List.of(fresh, old.get(0), old.get(1), successor)
                : List.of(old.get(0), old.get(1), successor, fresh));
    assertThat(inner.findByState("done")).containsExactly(mutated);
    assertThat(heard).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aListenerHearsASaveThroughAReversedViewInListOrder(int id) {
    List<Change<Line>> heard = new ArrayList<>();
    Lines lines =
        DelegatingCollection.factory(Lines.class)
            .afterChange(heard::add)
            .copyOf(List.of(new Line(1, 1), new Line(2, 1)));

    lines.reversed().saveAll(List.of(new Line(id, 5), new Line(3, 5)));

    assertThat(heard.get(0).added()).containsExactly(new Line(3, 5), new Line(id, 5));
  }
}
