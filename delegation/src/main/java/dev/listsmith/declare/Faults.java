package dev.listsmith.declare;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Suggestion;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects faults, so that a user hears of all of them at once. */
public final class Faults {
  private final Map<String, Fault> byMessage = new TreeMap<>();

  void add(Place place, String reason) {
    add(new Fault(place, reason, Suggestion.NONE));
  }

  public void add(Place place, Mismatch mismatch) {
    add(new Fault(place, mismatch.problem(), mismatch.suggestion()));
  }

  void add(Fault fault) {
    byMessage.putIfAbsent(fault.message(), fault);
  }

  public void addAll(List<Fault> faults) {
    for (Fault fault : faults) {
      add(fault);
    }
  }

  /** Runs a step and gives its result. If it throws a mismatch, notes that and gives null. */
  public <T> @Nullable T attempt(Place place, Supplier<@Nullable T> step) {
    try {
      return step.get();
    } catch (Mismatch mismatch) {
      add(place, mismatch);
      return null;
    }
  }

  /** Each fault once, in the order of their messages. */
  public List<Fault> toList() {
    return List.copyOf(byMessage.values());
  }
}
