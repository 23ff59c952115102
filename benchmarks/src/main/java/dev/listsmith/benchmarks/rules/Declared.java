package dev.listsmith.benchmarks.rules;

import dev.listsmith.Adjacent;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.KeepLast;
import dev.listsmith.NoOverlap;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.util.List;

/** The rules as declarations. */
record Declared(List<Booking> contents) implements Guarded {
  interface Bookings extends DelegatingCollection<Booking, Bookings> {}

  @NoOverlap(from = "start", to = "end", per = "room")
  interface Apart extends Bookings {}

  @SortedBy("start")
  interface Sorted extends Bookings {}

  interface Connected extends Bookings {
    @Adjacent
    static boolean connect(Booking booking, Booking next) {
      return booking.end() <= next.start();
    }
  }

  interface Limited extends Bookings {
    @Invariant(per = "customer")
    default boolean isFair() {
      return size() <= 5;
    }
  }

  @Unique("customer")
  interface Merged extends Bookings {
    @OnClash
    static Booking merge(Booking held, Booking entering) {
      return held.extendedBy(entering);
    }
  }

  @KeepLast(RuleCase.FEW)
  interface LastFew extends Bookings {}

  @KeepLast(RuleCase.MANY)
  interface LastMany extends Bookings {}

  static Declared empty(Class<? extends Bookings> type) {
    return new Declared(DelegatingCollection.create(type));
  }

  @Override
  public void add(Booking booking) {
    contents.add(booking);
  }

  @Override
  public Booking remove(Booking booking, int position) {
    return contents.remove(position);
  }
}
