package dev.listsmith.query.name;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The cheapest ways to read part of a name. Keeping only these, and only a few of them, is what
 * bounds the parser's backtracking.
 */
final class Readings<T> {
  static final int MOST = 16;

  private final List<T> values = new ArrayList<>();
  private long cost = Long.MAX_VALUE;

  static <T> Readings<T> of(T value) {
    Readings<T> one = new Readings<>();
    one.offer(0, value);
    return one;
  }

  /** The same readings at a higher cost. */
  Readings<T> costing(long more) {
    Readings<T> dearer = new Readings<>();
    for (T value : values) {
      dearer.offer(cost + more, value);
    }
    return dearer;
  }

  List<T> values() {
    return values;
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  void offer(long offered, T value) {
    if (offered < cost) {
      values.clear();
      cost = offered;
    }
    if (offered == cost && values.size() < MOST && !values.contains(value)) {
      values.add(value);
    }
  }

  void offerAll(Readings<T> others) {
    for (T value : others.values) {
      offer(others.cost, value);
    }
  }

  /** Offers each reading of a first part joined with each reading of what follows it. */
  <A, B> void offer(Readings<A> first, Readings<B> rest, BiFunction<A, B, T> join) {
    if (first.isEmpty() || rest.isEmpty()) {
      return;
    }
    long sum = first.cost + rest.cost;
    for (A a : first.values) {
      for (B b : rest.values) {
        if (sum > cost || (sum == cost && values.size() == MOST)) {
          return;
        }
        offer(sum, join.apply(a, b));
      }
    }
  }
}
