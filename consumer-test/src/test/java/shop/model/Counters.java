package shop.model;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import org.jspecify.annotations.Nullable;

/** Its elements can change, so no index serves them, and their class is not public. */
@Unique("name")
public interface Counters extends DelegatingCollection<Counter, Counters> {
  @Nullable Counter findByName(String name);

  long countByValueGreaterThan(long value);

  long sumOfValue();

  /** Adds one to a counter, which it starts if need be. */
  default void count(String name) {
    Counter counter = findByName(name);
    if (counter == null) {
      counter = new Counter(name);
      add(counter);
    }
    counter.increment();
  }
}
