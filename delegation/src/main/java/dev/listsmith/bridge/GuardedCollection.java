package dev.listsmith.bridge;

import dev.listsmith.CollectionFactory;
import dev.listsmith.list.Generated;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.HiddenMethods;
import dev.listsmith.list.KeyedChanges;
import dev.listsmith.list.ReadingMethods;
import dev.listsmith.list.RootLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an integration needs of a collection, whichever methods its declared type shows. */
public final class GuardedCollection {
  private static final Set<String> APPENDING = Set.of("add", "addAll");

  private final Generated collection;
  private final GuardedList list;

  private GuardedCollection(Generated collection) {
    this.collection = collection;
    this.list = collection.listsmith$list();
  }

  /** Null for a value that Listsmith did not make. */
  public static @Nullable GuardedCollection of(@Nullable Object value) {
    return value instanceof Generated generated ? new GuardedCollection(generated) : null;
  }

  /**
   * An empty one, which tells what the factory makes. A faulty factory throws, and no rule runs.
   */
  public static GuardedCollection sampleOf(CollectionFactory<?, ?> factory) {
    return new GuardedCollection((Generated) factory.wrapLazily(List::of));
  }

  public Class<?> declaredType() {
    return list.blueprint().hiddenMethods().type();
  }

  public Class<?> elementClass() {
    return list.blueprint().rules().elementClass().type();
  }

  /** Whether it came from {@code wrap} or {@code wrapLazily}, or is a view of such a one. */
  public boolean isWrapped() {
    return list.isWrapped();
  }

  /** The elements at one moment. A wrapped list is read once. */
  public List<Object> snapshot() {
    return elementsOf((Iterable<?>) collection);
  }

  /** The same for any {@code Iterable}, since a user may implement a declared type by hand. */
  public static List<Object> elementsOf(Iterable<?> iterable) {
    return new ArrayList<>(Arrays.asList(ReadingMethods.arrayOf(iterable)));
  }

  /** Adds all of the elements or none. */
  public void append(List<?> elements) {
    HiddenMethods hiddenMethods = list.blueprint().hiddenMethods();
    if (hiddenMethods.names().containsAll(APPENDING)) {
      throw new UnsupportedOperationException(hiddenMethods.notForwarded("addAll"));
    }
    list.atomically(() -> list.addAll(elements));
  }

  /** Swaps the contents as one change, which touches only the places that differ. */
  @SuppressWarnings("ReferenceEquality") // an equal element is still another one
  public void replace(List<?> elements) {
    boolean edited =
        list.tryEdit(
            contents -> {
              for (int i = 0; i < elements.size(); i++) {
                if (i == contents.size()) {
                  contents.add(elements.get(i));
                } else if (contents.get(i) != elements.get(i)) {
                  contents.set(i, elements.get(i));
                }
              }
              contents.subList(elements.size(), contents.size()).clear();
            });
    if (!edited) {
      throw new UnsupportedOperationException(
          list.blueprint().hiddenMethods().notForwarded("edit"));
    }
  }

  /**
   * Replaces the elements at some indexes and appends others, as one change. An element whose
   * properties were set replaces itself, and so passes the hooks and the rules again.
   */
  public void put(Map<Integer, ?> replacements, List<?> additions) {
    HiddenMethods hiddenMethods = list.blueprint().hiddenMethods();
    if (hiddenMethods.names().contains("edit")) {
      throw new UnsupportedOperationException(hiddenMethods.notForwarded("edit"));
    }
    list.atomically(
        () -> {
          KeyedChanges.put(list, replacements, additions);
          return true;
        });
  }

  public boolean isReadOnly() {
    return list.isReadOnly();
  }

  /** Whether that factory made it, or one that it is a copy or a view of. */
  public boolean isFrom(CollectionFactory<?, ?> factory) {
    return list.blueprint() == sampleOf(factory).list.blueprint();
  }

  /** Judges the elements again, after a framework has set their properties. */
  public void revalidate() {
    list.atomically(
        () -> {
          list.revalidate();
          return true;
        });
  }

  /** Other elements as a collection from this one's factory, unless they are one already. */
  public Object another(Iterable<?> elements) {
    GuardedList made =
        elements instanceof Generated other
                && other.listsmith$list().blueprint() == list.blueprint()
            ? other.listsmith$list()
            : RootLists.owning(list.blueprint(), elements);
    return (list.isReadOnly() ? made.readOnly() : made).instance();
  }
}
