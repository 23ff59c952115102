package dev.listsmith.bridge;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What properties held before one read set them to null, since a document may repeat a key. */
public final class NulledProperties {
  /** By identity, as a bean is still changing. Weak, as one read may stream many beans. */
  private static final class Key extends WeakReference<Object> {
    private final String property;
    private final int hash;

    Key(Object bean, String property, @Nullable ReferenceQueue<Object> queue) {
      super(bean, queue);
      this.property = property;
      this.hash = System.identityHashCode(bean);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object bean = get();
      return this == other
          || (other instanceof Key key
              && bean != null
              && key.refersTo(bean)
              && property.equals(key.property));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** Each is a {@link GuardedCollection} or, for a container, {@link HeldCollections}. */
  private final Map<Key, Object> held = new HashMap<>();

  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  public void remember(Object bean, String property, GuardedCollection collection) {
    put(bean, property, collection);
  }

  public void remember(Object bean, String property, HeldCollections collections) {
    put(bean, property, collections);
  }

  private void put(Object bean, String property, Object value) {
    while (collected.poll() instanceof Key gone) {
      held.remove(gone);
    }
    held.put(new Key(bean, property, collected), value);
  }

  public @Nullable GuardedCollection recall(Object bean, String property) {
    return (GuardedCollection) held.get(new Key(bean, property, null));
  }

  public @Nullable HeldCollections recallHeld(Object bean, String property) {
    return (HeldCollections) held.get(new Key(bean, property, null));
  }
}
