package dev.listsmith.benchmarks.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One kind of rule, with the bookings that keep it. */
public enum RuleCase {
  NO_OVERLAP,
  SORTED,
  NEIGHBOURS,
  AT_MOST_FIVE,
  MERGE,
  KEEP_LAST;

  /** The sizes of the lists that are changed. */
  public static final int FEW = 10;

  public static final int MANY = 20_000;

  /** A booking to add, and where it then stands. */
  public record Newcomer(Booking booking, int position) {}

  /** An empty list for so many bookings. */
  public Guarded declared(int size) {
    return Declared.empty(
        switch (this) {
          case NO_OVERLAP -> Declared.Apart.class;
          case SORTED -> Declared.Sorted.class;
          case NEIGHBOURS -> Declared.Connected.class;
          case AT_MOST_FIVE -> Declared.Limited.class;
          case MERGE -> Declared.Merged.class;
          case KEEP_LAST -> size < MANY ? Declared.LastFew.class : Declared.LastMany.class;
        });
  }

  /** An empty list for so many bookings. */
  public Guarded byHand(int size) {
    return switch (this) {
      case NO_OVERLAP -> new ByHand.Apart();
      case SORTED -> new ByHand.Sorted();
      case NEIGHBOURS -> new ByHand.Connected();
      case AT_MOST_FIVE -> new ByHand.Limited();
      case MERGE -> new ByHand.Merged();
      case KEEP_LAST -> new ByHand.Last(size < MANY ? FEW : MANY);
    };
  }

  /** So many bookings that can be added in this order, which is random if the rule lets it be. */
  public List<Booking> bookings(int size) {
    List<Booking> all =
        new ArrayList<>(IntStream.range(0, size).mapToObj(i -> booking(i, 0, size)).toList());
    if (this != NEIGHBOURS) {
      Collections.shuffle(all, new Random(1));
    }
    return all;
  }

  /** A booking that fits beside so many {@link #bookings}. */
  public Newcomer newcomer(int size, Random random) {
    int number = random.nextInt(size) + (this == NEIGHBOURS || this == MERGE ? size : 0);
    return new Newcomer(booking(number, 5, size), this == SORTED ? number + 1 : size);
  }

  /** A large list has twenty rooms, and a small one two. A customer has up to four bookings. */
  private Booking booking(int number, int delay, int size) {
    long start = 1_000_000 + 10L * number + delay;
    return new Booking(
        "room " + number % (size > FEW ? 20 : 2),
        "customer " + (this == MERGE ? number : number / 4),
        start,
        start + 4);
  }

  /** Adds a booking and removes it. It is merged once in between, or pushes another out instead. */
  public long change(Guarded list, Newcomer newcomer) {
    Booking booking = newcomer.booking();
    list.add(booking);
    if (this == MERGE) {
      list.add(booking);
    }
    return (this == KEEP_LAST ? booking : list.remove(booking, newcomer.position())).end();
  }
}
