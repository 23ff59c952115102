package dev.listsmith.list;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state that few lists need. Most collections are tiny and there are many, so they do not each
 * have a field for it. A view uses only the cached values.
 */
final class Extras {
  /** A thread that is running the user's code on the list. */
  static final class Reader {
    /** Null once it has finished. */
    volatile @Nullable Thread thread = Thread.currentThread();
  }

  /** Null unless the list is thread-safe. */
  final @Nullable ListLock lock;

  /** Null while nobody follows the list. A live view has that of its source. */
  @Nullable Audience audience;

  /** Null until an ORM asks for the elements. */
  @Nullable Unguarded unguarded;

  /** Filled by racing readers; the loser's work is only done again. */
  @Nullable CachedValue @Nullable [] cachedValues;

  volatile int revalidations;

  /** Guarded by the monitor of the list. */
  private @Nullable List<Reader> readers;

  Extras(@Nullable ListLock lock) {
    this.lock = lock;
  }

  void addReader(Reader reader) {
    if (readers == null) {
      readers = new ArrayList<>();
    }
    readers.add(reader);
  }

  /** Forgets those that have finished. */
  boolean anyReaderIsLeft() {
    List<Reader> known = readers == null ? List.of() : readers;
    for (int i = known.size() - 1; i >= 0; i--) {
      if (known.get(i).thread == null) {
        known.remove(i);
      }
    }
    return !known.isEmpty();
  }

  @SuppressWarnings("ReferenceEquality") // a subclass of Thread may have its own equals
  boolean isReadByThisThread() {
    return readers != null
        && readers.stream().anyMatch(reader -> reader.thread == Thread.currentThread());
  }
}
