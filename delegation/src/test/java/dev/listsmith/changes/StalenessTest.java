package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import dev.listsmith.list.Generated;
import dev.listsmith.list.ListLock;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a collection remembers or copies is never older than what it holds. */
class StalenessTest {
  static final class Ticket {
    public Integer seat;

    Ticket(Integer seat) {
      this.seat = seat;
    }
  }

  @Unique("seat")
  interface Tickets extends DelegatingCollection<Ticket, Tickets> {
    @Cached
    default String heading() {
      return "tickets";
    }
  }

  private final Tickets tickets =
      DelegatingCollection.copyOf(
          Tickets.class, IntStream.range(0, 40).mapToObj(Ticket::new).toList());

  @Test
  void aKeyThatIsAssignedLateClashesInALargeListToo() {
    tickets.add(new Ticket(40));
    tickets.add(new Ticket(null));
    tickets.getLast().seat = 99;
    assertThatThrownBy(() -> tickets.add(new Ticket(99)))
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aStaleSubListHasNoCachedValue() {
    Tickets part = tickets.subList(0, 2);
    assertThat(part.heading()).isEqualTo("tickets");
    tickets.removeLast();
    assertThatThrownBy(part::heading).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void aThreadSafeSourceIsCopiedUnderItsLock() {
    List<ListLock> lock = new ArrayList<>();
    List<Boolean> held = new ArrayList<>();
    Tickets source =
        DelegatingCollection.factory(Tickets.class)
            .threadSafe()
            .wrapLazily(
                () -> {
                  held.add(lock.get(0).isHeld());
                  return tickets;
                });
    lock.add(((Generated) source).listsmith$list().lock());
    assertThat(DelegatingCollection.copyOf(Tickets.class, source)).hasSize(40);
    assertThat(held).containsOnly(true);
  }
}
