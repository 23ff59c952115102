package dev.listsmith.benchmarks.rules;

/** The element of every rule's benchmark. */
public record Booking(String room, String customer, long start, long end) {
  Booking extendedBy(Booking more) {
    return new Booking(room, customer, start, end + more.end - more.start);
  }
}
