package dev.listsmith.changes.model;

import com.google.common.collect.Lists;
import dev.listsmith.Allows;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Operation;
import dev.listsmith.QueryableList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One cell of the matrix of configurations. */
record Setup(
    Storage storage,
    Class<? extends Items> type,
    Key key,
    Indexing indexing,
    boolean threadSafe,
    boolean listened) {
  enum Storage {
    OWNED(null),
    RESULT(null),
    ARRAY_LIST(ArrayList::new),
    @SuppressWarnings("JdkObsolete") // users have linked lists
    LINKED_LIST(LinkedList::new),
    COPY_ON_WRITE(CopyOnWriteArrayList::new),
    UNKNOWN_LIST(items -> Lists.reverse(new ArrayList<>(Lists.reverse(items)))),
    LAZY(ArrayList::new),
    LISTSMITH(items -> QueryableList.copyOf(Item.class, items));

    @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
    private final UnaryOperator<List<Item>> backing;

    Storage(UnaryOperator<List<Item>> backing) {
      this.backing = backing;
    }

    /** Null unless the collection wraps a list. */
    List<Item> backingOf(List<Item> items) {
      return backing == null ? null : backing.apply(items);
    }
  }

  enum Key {
    NONE,
    STABLE,
    MUTABLE;

    Integer of(Item item) {
      return switch (this) {
        case NONE -> null;
        case STABLE -> item.id();
        case MUTABLE -> item.badge().getCode();
      };
    }
  }

  enum Indexing {
    /** The list starts too small for an automatic index. */
    ABSENT,
    FORCED,
    /** The list is large, and finders are first used half-way through the run. */
    APPEARING
  }

  static List<Setup> all(Storage storage) {
    List<Setup> all = new ArrayList<>();
    for (Class<? extends Items> type :
        List.of(
            Items.class,
            Items.Limited.class,
            Items.Keyed.class,
            Items.Queue.class,
            Items.Board.class)) {
      for (Key key : Key.values()) {
        for (Indexing indexing : Indexing.values()) {
          for (int flags = 0; flags < 4; flags++) {
            all.add(new Setup(storage, type, key, indexing, flags % 2 == 1, flags >= 2));
          }
        }
      }
    }
    return all;
  }

  int usualSize() {
    return switch (indexing) {
      case ABSENT -> 5;
      case FORCED -> 18;
      case APPEARING -> 48;
    };
  }

  /** A little more than the usual total, so that the whole rule often matters. */
  int limit() {
    return Items.Limited.class.isAssignableFrom(type) ? usualSize() * 9 + 10 : Integer.MAX_VALUE;
  }

  Set<Operation> allowed() {
    Allows allows = type.getAnnotation(Allows.class);
    return allows == null ? EnumSet.allOf(Operation.class) : Set.of(allows.value());
  }

  Items create(List<Item> items, List<Item> backing, Fuse fuse, Consumer<Change<Item>> listener) {
    CollectionFactory<Item, ? extends Items> factory =
        DelegatingCollection.factory(type)
            .arguments(fuse, limit())
            .beforeAdd(item -> Item.unpack(fuse.pass(item)))
            .require(item -> fuse.pass(item.weight() != Item.UNLUCKY_WEIGHT), "lucky");
    if (key != Key.NONE) {
      factory = factory.unique(key == Key.STABLE ? "id" : "badge.code");
    }
    if (indexing == Indexing.FORCED) {
      factory = factory.index("id").index("group").index("weight");
    }
    factory = threadSafe ? factory.threadSafe() : factory;
    factory = listened ? factory.afterChange(listener) : factory;
    return switch (storage) {
      case OWNED -> factory.copyOf(items);
      case RESULT -> factory.copyOf(items).limit(items.size());
      case LAZY -> factory.wrapLazily(() -> backing);
      default -> factory.wrap(backing);
    };
  }
}
