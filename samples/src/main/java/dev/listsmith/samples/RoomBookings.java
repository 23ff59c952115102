package dev.listsmith.samples;

import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import dev.listsmith.OnViolation;
import dev.listsmith.Unique;
import java.time.LocalTime;
import java.util.List;
import java.util.function.UnaryOperator;

/** The rooms of a one-day event. Every rule of the business is in the declaration of its list. */
public final class RoomBookings {
  record Booking(
      int id, String customer, String room, LocalTime start, LocalTime end, boolean active) {
    static Booking of(int id, String customer, String room, int start, int end) {
      return new Booking(id, customer, room, LocalTime.of(start, 0), LocalTime.of(end, 0), true);
    }

    Booking cancelled() {
      return new Booking(id, customer, room, start, end, false);
    }

    @Override
    public String toString() {
      return "#%d %s, %s %s-%s".formatted(id, customer, room, start, end);
    }
  }

  static final class BookingRefused extends RuntimeException {
    private static final long serialVersionUID = 1;

    BookingRefused(String reason) {
      super(reason);
    }
  }

  @Unique(value = "id", rule = "each number is used once")
  @NoOverlap(from = "start", to = "end", per = "room", when = "active", rule = "the room is free")
  interface Bookings extends DelegatingCollection<Booking, Bookings> {
    @Invariant(value = "a customer has at most two bookings", per = "customer")
    default boolean isFair() {
      return countByActiveTrue() <= 2;
    }

    /** An update removes the old booking and adds the new one. */
    @Invariant("a booking is cancelled, never deleted")
    default boolean keepsRecords(Change<Booking> change) {
      return change.removed().stream().allMatch(removed -> existsById(removed.id()));
    }

    @OnViolation
    static BookingRefused refuse(InvariantViolationException broken) {
      return new BookingRefused(reasonFor(broken));
    }

    default void cancel(int id) {
      updateById(id, Booking::cancelled);
    }

    void updateById(int id, UnaryOperator<Booking> change);

    boolean existsById(int id);

    int countByActiveTrue();

    Bookings findByActiveTrueOrderByStart();
  }

  /** Once it is closed, a booking can still be cancelled. */
  static final class Event {
    private boolean closed;

    final Bookings bookings =
        DelegatingCollection.factory(Bookings.class)
            .requireOfChange(
                change -> !closed || change.added().stream().noneMatch(Booking::active),
                "the event is open")
            .create();

    void close() {
      closed = true;
    }
  }

  private RoomBookings() {}

  public static void main(String[] args) {
    Event event = new Event();
    Bookings bookings = event.bookings;

    attempt("Book the hall", () -> bookings.add(Booking.of(1, "choir", "hall", 9, 11)));
    attempt("Book it from then on", () -> bookings.add(Booking.of(2, "choir", "hall", 11, 12)));
    attempt("Book it twice", () -> bookings.add(Booking.of(3, "band", "hall", 10, 11)));
    attempt("Book a third time", () -> bookings.add(Booking.of(4, "choir", "attic", 14, 15)));
    attempt("Delete #1", () -> bookings.removeIf(booking -> booking.id() == 1));
    attempt("Cancel #1", () -> bookings.cancel(1));
    attempt("Book its hour", () -> bookings.add(Booking.of(3, "band", "hall", 10, 11)));
    event.close();
    attempt("Book after closing", () -> bookings.add(Booking.of(5, "band", "attic", 9, 10)));
    attempt("Cancel after closing", () -> bookings.cancel(2));
    System.out.println("Booked: " + bookings.findByActiveTrueOrderByStart());

    report(
        List.of(
            Booking.of(1, "choir", "hall", 9, 12),
            Booking.of(2, "band", "hall", 11, 13),
            Booking.of(3, "band", "attic", 11, 13),
            Booking.of(3, "quartet", "attic", 12, 14),
            Booking.of(5, "quartet", "hall", 16, 15)));
  }

  /** Lists every fault of an import, where {@code copyOf} would stop at the first. */
  private static void report(List<Booking> rows) {
    CollectionFactory<Booking, Bookings> factory = DelegatingCollection.factory(Bookings.class);
    System.out.println("An import of " + rows.size() + " rows:");
    for (InvariantViolationException fault : factory.violations(rows)) {
      String where =
          fault.position().isPresent() ? "row " + (fault.position().getAsInt() + 1) : "all rows";
      System.out.println("  " + where + " " + reasonFor(fault));
    }
  }

  private static String reasonFor(InvariantViolationException broken) {
    return "breaks \"%s\"%s"
        .formatted(broken.rule(), broken.other() == null ? "" : ", because of " + broken.other());
  }

  private static void attempt(String what, Runnable change) {
    try {
      change.run();
      System.out.println(what + ": done");
    } catch (BookingRefused refused) {
      System.out.println(what + ": " + refused.getMessage());
    }
  }
}
