package dev.listsmith.samples.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A recipe of the docs, tried by more routes than its page shows. */
class RotaTest {
  static final class Shift {
    private final int id;
    private int start;
    private int end;

    Shift(int id, int start, int end) {
      this.id = id;
      setHours(start, end);
    }

    Shift setHours(int start, int end) {
      this.start = start;
      this.end = end;
      return this;
    }

    public int getId() {
      return id;
    }

    public int getStart() {
      return start;
    }

    public int getEnd() {
      return end;
    }
  }

  @Unique("id")
  @NoOverlap(from = "start", to = "end")
  @SortedBy("start")
  interface Rota extends DelegatingCollection<Shift, Rota> {
    @Forward(value = "updateById", onCopy = true)
    Rota tryUpdate(int id, UnaryOperator<Shift> change);

    boolean updateById(int id, UnaryOperator<Shift> change);

    default boolean move(int id, int start, int end) {
      tryUpdate(id, shift -> new Shift(id, start, end));
      return updateById(id, shift -> shift.setHours(start, end));
    }
  }

  private final Shift early = new Shift(1, 6, 12);
  private final Shift late = new Shift(2, 12, 18);

  private void onOwnedAndWrapped(Consumer<Rota> check) {
    var factory = DelegatingCollection.factory(Rota.class);
    check.accept(factory.copyOf(List.of(early, late)));
    early.setHours(6, 12);
    check.accept(factory.threadSafe().wrap(new ArrayList<>(List.of(early, late))));
  }

  @Test
  void aRefusedMoveNeverTouchesTheEntity() {
    onOwnedAndWrapped(
        rota -> {
          assertThatThrownBy(() -> rota.move(1, 10, 16)).hasMessageContaining("no overlap");
          assertThatThrownBy(() -> rota.move(1, 5, 4))
              .isInstanceOf(InvariantViolationException.class);
          assertThat(List.of(early.getStart(), early.getEnd())).containsExactly(6, 12);
          rota.revalidate();
        });
  }

  @Test
  void anAcceptedOneMutatesItAndTheListFollows() {
    onOwnedAndWrapped(
        rota -> {
          assertThat(rota.move(1, 4, 10)).isTrue();
          assertThat(rota.move(1, 18, 24)).isTrue();
          assertThat(rota.move(3, 0, 1)).isFalse();
          assertThat(rota).containsExactly(late, early);
          assertThatThrownBy(() -> rota.add(new Shift(3, 20, 22)))
              .hasMessageContaining("no overlap");
        });
  }
}
