package dev.listsmith.benchmarks.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The class that a careful user would write for each rule. */
final class ByHand {
  private ByHand() {}

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("The rule is broken.");
    }
  }

  private abstract static class OnAList implements Guarded {
    final List<Booking> list = new ArrayList<>();

    @Override
    public Booking remove(Booking booking, int position) {
      return list.remove(position);
    }

    @Override
    public Collection<Booking> contents() {
      return list;
    }
  }

  static final class Apart extends OnAList {
    private final Map<String, NavigableMap<Long, Booking>> rooms = new HashMap<>();

    @Override
    public void add(Booking booking) {
      require(booking.start() < booking.end());
      NavigableMap<Long, Booking> room = roomOf(booking);
      Map.Entry<Long, Booking> last = room.lowerEntry(booking.end());
      require(last == null || last.getValue().end() <= booking.start());
      room.put(booking.start(), booking);
      list.add(booking);
    }

    @Override
    public Booking remove(Booking booking, int position) {
      Booking removed = list.remove(position);
      roomOf(removed).remove(removed.start());
      return removed;
    }

    private NavigableMap<Long, Booking> roomOf(Booking booking) {
      return rooms.computeIfAbsent(booking.room(), room -> new TreeMap<>());
    }
  }

  static final class Sorted extends OnAList {
    @Override
    public void add(Booking booking) {
      int low = 0;
      for (int high = list.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (list.get(middle).start() <= booking.start()) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      list.add(low, booking);
    }
  }

  static final class Connected extends OnAList {
    @Override
    public void add(Booking booking) {
      require(list.isEmpty() || list.get(list.size() - 1).end() <= booking.start());
      list.add(booking);
    }

    @Override
    public Booking remove(Booking booking, int position) {
      require(
          position == 0
              || position == list.size() - 1
              || list.get(position - 1).end() <= list.get(position + 1).start());
      return list.remove(position);
    }
  }

  static final class Limited extends OnAList {
    private final Map<String, Integer> counts = new HashMap<>();

    @Override
    public void add(Booking booking) {
      int count = counts.getOrDefault(booking.customer(), 0);
      require(count < 5);
      counts.put(booking.customer(), count + 1);
      list.add(booking);
    }

    @Override
    public Booking remove(Booking booking, int position) {
      Booking removed = list.remove(position);
      counts.computeIfPresent(removed.customer(), (key, count) -> count == 1 ? null : count - 1);
      return removed;
    }
  }

  static final class Merged implements Guarded {
    private final Map<String, Booking> byCustomer = new LinkedHashMap<>();

    @Override
    public void add(Booking booking) {
      byCustomer.merge(booking.customer(), booking, Booking::extendedBy);
    }

    @Override
    public Booking remove(Booking booking, int position) {
      return Objects.requireNonNull(byCustomer.remove(booking.customer()));
    }

    @Override
    public Collection<Booking> contents() {
      return byCustomer.values();
    }
  }

  static final class Last implements Guarded {
    private final Deque<Booking> queue = new ArrayDeque<>();
    private final int most;

    Last(int most) {
      this.most = most;
    }

    @Override
    public void add(Booking booking) {
      queue.addLast(booking);
      if (queue.size() > most) {
        queue.removeFirst();
      }
    }

    @Override
    public Booking remove(Booking booking, int position) {
      queue.remove(booking);
      return booking;
    }

    @Override
    public Collection<Booking> contents() {
      return queue;
    }
  }
}
