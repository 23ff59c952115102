package dev.listsmith.bridge;

import dev.listsmith.CollectionFactory;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The factories that a user has registered, the latest first. It is immutable. */
public final class Factories implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final Factories NONE = new Factories(List.of());

  private record Entry(Class<?> type, Class<?> element, CollectionFactory<Object, ?> factory) {}

  @SuppressWarnings("serial") // a factory cannot be written: that is an error, never dropped
  private final List<Entry> entries;

  private Factories(List<Entry> entries) {
    this.entries = entries;
  }

  /** A faulty factory throws here, at start-up, and not at the first request. */
  @SuppressWarnings("unchecked") // its collections check the class of each element
  public Factories with(CollectionFactory<?, ?> factory) {
    CollectionFactory<Object, ?> untyped = (CollectionFactory<Object, ?>) factory;
    GuardedCollection sample = GuardedCollection.sampleOf(factory);
    Entry entry = new Entry(sample.declaredType(), sample.elementClass(), untyped);
    return new Factories(Stream.concat(Stream.of(entry), entries.stream()).toList());
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The latest one for exactly that type whose collections can hold such elements. */
  public @Nullable CollectionFactory<Object, ?> find(Class<?> type, Class<?> element) {
    for (Entry entry : entries) {
      if (entry.type == type && entry.element.isAssignableFrom(element)) {
        return entry.factory;
      }
    }
    return null;
  }
}
