package dev.listsmith.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * A routine of {@code Collections} is many changes, each checked alone, unless it is in an edit.
 */
class CollectionsRoutinesTest {
  record Seat(int number) {}

  @Unique("number")
  interface Seats extends DelegatingCollection<Seat, Seats> {}

  private final List<Seat> row = List.of(new Seat(1), new Seat(2), new Seat(3), new Seat(4));
  private final Seats seats = DelegatingCollection.copyOf(Seats.class, row);

  @Test
  void theChangesBeforeARefusedOneStand() {
    assertThatThrownBy(() -> Collections.fill(seats, new Seat(9)))
        .isInstanceOf(InvariantViolationException.class);

    assertThat(seats.map(Seat::number)).containsExactly(9, 2, 3, 4);
  }

  @Test
  void insideAnEditNoneStands() {
    assertThatThrownBy(() -> seats.edit(draft -> Collections.fill(draft, new Seat(9))))
        .isInstanceOf(InvariantViolationException.class);

    assertThat(seats).isEqualTo(row);
  }

  @Test
  void aShuffleIsRefusedWithNothingLostButPassesInsideAnEdit() {
    List<Seat> shuffled = new ArrayList<>(row);
    Collections.shuffle(shuffled, new Random(1));

    assertThatThrownBy(() -> Collections.shuffle(seats, new Random(1)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(seats).isEqualTo(row);

    seats.edit(draft -> Collections.shuffle(draft, new Random(1)));
    assertThat(seats).isEqualTo(shuffled).isNotEqualTo(row);
  }
}
