package dev.listsmith.hibernate;

import dev.listsmith.bridge.MappedCollection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.jspecify.annotations.Nullable;

/** Hibernate's own bag or list, behind the collection in one owner's field. */
final class Backing implements Supplier<List<Object>> {
  /** How far the method that loads an enhanced proxy can be from the getter that it calls. */
  private static final int NEAR_FRAMES = 8;

  private final Object owner;

  /** Always a {@link PersistentCollection}. */
  private List<Object> list;

  /** What the field held before, if Hibernate's list keeps its elements there. */
  private @Nullable MappedCollection firstValue;

  private int changesNoted;

  /** What an enhanced owner had at the last look. A proxy gets a new one once it is loaded. */
  private @Nullable Object interceptor;

  Backing(Object owner, List<Object> list, MappedCollection before) {
    this.owner = owner;
    this.list = list;
    PersistentCollection<?> persistent = (PersistentCollection<?>) list;
    if (persistent.isDirectlyAccessible() && persistent.isWrapper(before.storage())) {
      firstValue = before;
      changesNoted = before.guardedChanges();
    }
    interceptor = interceptorOf(owner);
  }

  @Override
  public List<Object> get() {
    return list;
  }

  /**
   * Takes the list that Hibernate now gives the owner, as on a refresh, so that no reference to the
   * collection goes stale. False if the collection is only borrowed from another owner.
   */
  @SuppressWarnings("ReferenceEquality") // an equal entity is still another owner
  boolean tryMoveTo(List<Object> next, Object holder) {
    if (next != list && holder == owner && next instanceof PersistentCollection) {
      list = next;
      firstValue = null;
    }
    return next == list;
  }

  /**
   * A change through a reference from before {@code persist} goes round Hibernate's list. A flush
   * would find it by comparing, but a merge trusts the list to know that it is dirty.
   */
  void noteChangesToFirstValue() {
    if (firstValue != null && firstValue.guardedChanges() != changesNoted) {
      changesNoted = firstValue.guardedChanges();
      ((PersistentCollection<?>) list).dirty();
    }
  }

  /**
   * Whether the value is on its way to the entity's own code, which needs the declared type. The
   * first read of a field loads an enhanced proxy, and Hibernate then fetches the value through the
   * same getter as it uses for itself. Only the stack tells the two apart.
   */
  @SuppressWarnings("ReferenceEquality") // whether it was replaced
  boolean isAskedForByProxy() {
    Object last = interceptor;
    interceptor = interceptorOf(owner);
    return interceptor != last && StackWalker.getInstance().walk(Backing::comeFromProxy);
  }

  private static @Nullable Object interceptorOf(Object owner) {
    return owner instanceof PersistentAttributeInterceptable enhanced
        ? enhanced.$$_hibernate_getInterceptor()
        : null;
  }

  /** The caller is initializeEnhancedEntityUsedAsProxy, or later readEnhancedEntityAttribute. */
  private static boolean comeFromProxy(Stream<StackWalker.StackFrame> frames) {
    return frames
        .limit(NEAR_FRAMES)
        .map(StackWalker.StackFrame::getMethodName)
        .dropWhile(method -> !method.equals("getPropertyValue"))
        .dropWhile(method -> method.equals("getPropertyValue"))
        .limit(1)
        .anyMatch(caller -> caller.contains("EnhancedEntity"));
  }
}
