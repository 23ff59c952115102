package dev.listsmith.list;

import dev.listsmith.change.Effect;
import dev.listsmith.wrapped.LazyLists;
import java.io.NotSerializableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets an ORM put a list of its own between a collection's rules and its elements.
 *
 * <p>An ORM also looks at the field, and knows its own list there by an interface. That is the
 * collection's <em>role</em>: its class implements the interface too, and passes those calls on.
 */
public final class Mapping {
  private Mapping() {}

  /** A list over an ORM's, with the settings, the lock and the listeners of another. */
  public static GuardedList over(
      GuardedList model, Supplier<List<Object>> wrapped, @Nullable Class<?> role) {
    RootList root = new WrappedList(model, wrapped, role);
    if (model.hasListeners()) {
      root.startAnnouncing();
    }
    return root.attach();
  }

  /** What gives a wrapped list its elements, if this is all of it. */
  public static @Nullable Supplier<List<Object>> supplierOf(GuardedList list) {
    return list instanceof WrappedList wrapped ? wrapped.supplier : null;
  }

  /** A view has the role of its list, unless it shows only a part or another order. */
  public static @Nullable Class<?> roleOf(GuardedList list) {
    return list.root() instanceof WrappedList wrapped && !list.isPartial() ? wrapped.role : null;
  }

  /**
   * Where the elements are kept, as a list that no rule guards. It is the same at each call, and
   * writes through. But what is only a part, or may never change, gives a new copy.
   */
  public static List<Object> storageOf(GuardedList list) {
    if (list.root() instanceof WrappedList wrapped && !list.isPartial()) {
      return wrapped.wrapped();
    } else if (list instanceof OwnedList owned && mayChange(owned)) {
      return owned.unguarded();
    }
    return new ArrayList<>(Arrays.asList(list.atomically(list::toArray)));
  }

  private static boolean mayChange(OwnedList list) {
    return !list.isReadOnly()
        && Arrays.stream(Effect.values()).anyMatch(list.blueprint.rules.allowed()::include);
  }

  /** Counts the changes that were made through the collection, and not through its storage. */
  public static int guardedChanges(GuardedList list) {
    return list.version() - (list instanceof OwnedList owned ? owned.unguarded().writes : 0);
  }

  static void requireLoaded(GuardedList list) throws NotSerializableException {
    if (roleOf(list) != null && LazyLists.isUnloaded(storageOf(list))) {
      throw new NotSerializableException(
          list.blueprint.typeName()
              + " cannot be written, since it is not loaded yet. Fetch it with its owner, or use it before the session ends.");
    }
  }
}
