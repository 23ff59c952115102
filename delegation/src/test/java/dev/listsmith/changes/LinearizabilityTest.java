package dev.listsmith.changes;

import dev.listsmith.Cached;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Lincheck races these calls against each other, and fails on an outcome that no order explains.
 */
@Tag("slow")
@Param(name = "id", gen = IntGen.class, conf = "1:3")
public class LinearizabilityTest {
  record Seat(int id) {}

  @Unique("id")
  interface Seats extends DelegatingCollection<Seat, Seats> {
    @Invariant("two at most")
    default boolean fits() {
      return size() <= 2;
    }

    default Change.Watch copyInto(List<Seat> copy) {
      copy.addAll(this);
      return DelegatingCollection.watch(
          this,
          change -> {
            for (Change.Step<Seat> step : change.steps()) {
              copy.subList(step.at(), step.at() + step.removed().size()).clear();
              copy.addAll(step.at(), step.added());
            }
          });
    }

    default boolean isCopiedBy(List<Seat> copy) {
      return equals(copy);
    }

    Seat save(Seat seat);

    int updateById(int id, UnaryOperator<Seat> change);

    @Cached
    default int taken() {
      return size();
    }
  }

  private static final CollectionFactory<Seat, Seats> FACTORY =
      DelegatingCollection.factory(Seats.class).threadSafe();

  private final Seats seats = FACTORY.create();
  private final Seats odd =
      DelegatingCollection.live(
          seats, seat -> seat.id() % 2 == 1, Comparator.comparingInt(Seat::id));

  @Operation
  public String oddSeats() {
    return odd.toString();
  }

  /** A copy that subscribes in the same step misses no change, and hears none twice. */
  @Operation
  public boolean copyAgrees() {
    List<Seat> copy = new ArrayList<>();
    Change.Watch watch = seats.copyInto(copy);
    boolean agrees = seats.isCopiedBy(copy);
    watch.close();
    return agrees;
  }

  @Operation
  public boolean add(@Param(name = "id") int id) {
    try {
      return seats.add(new Seat(id));
    } catch (InvariantViolationException refused) {
      return false;
    }
  }

  @Operation
  public boolean removeThroughView(@Param(name = "id") int id) {
    return seats.reversed().remove(new Seat(id));
  }

  @Operation
  public boolean save(@Param(name = "id") int id) {
    try {
      return seats.save(new Seat(id)).id() == id;
    } catch (InvariantViolationException refused) {
      return false;
    }
  }

  @Operation
  public int moveOn(@Param(name = "id") int id) {
    try {
      return seats.updateById(id, seat -> new Seat(seat.id() % 3 + 1));
    } catch (InvariantViolationException refused) {
      return -1;
    }
  }

  @Operation
  public void reverse() {
    seats.edit(Collections::reverse);
  }

  @Operation
  public int taken() {
    return seats.taken();
  }

  @Operation
  public int digits() {
    int digits = 0;
    for (Seat seat : seats) {
      digits = digits * 10 + seat.id();
    }
    return digits;
  }

  @Test
  void racingCallsAreLinearizable() {
    new StressOptions()
        .threads(2)
        .actorsBefore(1)
        .actorsPerThread(2)
        .actorsAfter(1)
        .iterations(10)
        .invocationsPerIteration(50)
        .check(LinearizabilityTest.class);
  }
}
