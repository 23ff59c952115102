package dev.listsmith.list;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.table.ElementSearch;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The methods of {@code List} that only read, for a list or a view. */
public abstract class ReadingMethods implements DelegatingCollection<Object, GuardedList> {
  final Blueprint blueprint;

  ReadingMethods(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  /** The elements as they are now, to be read at once and not changed. */
  public abstract List<Object> contents();

  /** A number that differs after each change. */
  public abstract int version();

  public abstract Table table();

  public abstract @Nullable Table indexedTable();

  /**
   * Whether another object shows these very elements, in this order. Comparing them would not
   * always tell, since a remote list hands out new copies that may have no {@code equals}.
   */
  abstract boolean isShownBy(Object other);

  /** A new {@code Object[]} of what the source gives in one pass. */
  public static Object[] arrayOf(Iterable<?> source) {
    if (source instanceof ArrayList<?> usual && source.getClass() == ArrayList.class) {
      return usual.toArray();
    } else if (source instanceof Table table) {
      return table.toArray();
    } else if (source instanceof Generated generated) {
      GuardedList list = generated.listsmith$list();
      return list.atomically(
          () -> {
            list.noteRead();
            return list.toArray();
          });
    } else if (source instanceof Collection<?> collection) {
      Object[] array = collection.toArray();
      // Any other collection might keep the array, and change it once we have checked it.
      return Arrays.copyOf(array, array.length, Object[].class);
    }
    return Values.listOf(Objects.requireNonNull(source, "elements")).toArray();
  }

  /** Checks a place between elements, of which there is one more than there are elements. */
  static void requireGap(int index, int size) {
    if (index < 0 || index > size) {
      throw new IndexOutOfBoundsException("Index " + index + " is not from 0 to " + size + ".");
    }
  }

  final void requireVersion(int expected) {
    if (version() != expected) {
      throw ChangeCounts.changedByFunction();
    }
  }

  @Override
  public final boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public final Object getFirst() {
    return get(requireElement(0));
  }

  @Override
  public final Object getLast() {
    return get(requireElement(size() - 1));
  }

  final int requireElement(int index) {
    if (isEmpty()) {
      throw new NoSuchElementException(blueprint.typeName() + " is empty.");
    }
    return index;
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return indexOf(element) >= 0;
  }

  @Override
  public final boolean containsAll(Collection<?> elements) {
    if (isShownBy(elements)) {
      return true;
    }
    List<Object> all = indexedTable() != null ? this : table();
    for (Object element : elements) {
      if (!all.contains(element)) {
        return false;
      }
    }
    return true;
  }

  /**
   * By {@code equals}, whatever a wrapped list may compare by. Null is found too, if the owner of a
   * wrapped list has left one in it.
   */
  @Override
  public final int indexOf(@Nullable Object element) {
    Table own = indexedTable();
    if (own != null) {
      return ElementSearch.indexOf(own, element);
    }
    int index = 0;
    for (Object candidate : contents()) {
      if (Objects.equals(element, candidate)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  @Override
  public final int lastIndexOf(@Nullable Object element) {
    return ElementSearch.lastIndexOf(table(), element);
  }

  @Override
  public Object[] toArray() {
    return arrayOf(contents());
  }

  @Override
  public final <T> T[] toArray(T[] array) {
    return table().toArray(array);
  }

  @Override
  public final <T> T[] toArray(IntFunction<T[]> generator) {
    return toArray(generator.apply(0));
  }

  @Override
  public final void forEach(Consumer<? super Object> action) {
    Objects.requireNonNull(action, "action");
    if (this instanceof OwnedList owned && !blueprint.threadSafe) {
      LambdaScanner.calling(action, size()).forEach(owned, owned.table(), action);
      return;
    }
    Iterator<Object> elements = iterator();
    while (elements.hasNext()) {
      action.accept(elements.next());
    }
  }

  @Override
  public final Stream<Object> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public final Stream<Object> parallelStream() {
    return StreamSupport.stream(spliterator(), true);
  }

  /** A list equals any list; another type equals only its own kind. */
  @Override
  @SuppressWarnings("EqualsGetClass") // the class only decides how the other list is read
  public final boolean equals(@Nullable Object other) {
    Class<?> type = blueprint.hiddenMethods.type();
    boolean isList = List.class.isAssignableFrom(type);
    if (other == null) {
      return false;
    } else if (other.getClass() == ArrayList.class) {
      return isList && hasElementsOf((ArrayList<?>) other);
    }
    boolean comparable =
        isList
            ? other instanceof List<?>
            : other instanceof Generated generated
                && generated.listsmith$list().blueprint.hiddenMethods.type() == type;
    // Any other list is read in one go, since it may be remote, or changed by other threads.
    return comparable
        && (isShownBy(other) || hasElementsOf(Arrays.asList(arrayOf((Iterable<?>) other))));
  }

  // These loops call an element's methods themselves. In Objects, the JIT would have seen the
  // classes of the whole JVM at those calls.

  @SuppressWarnings("ReferenceEquality") // as in Objects.equals
  private boolean hasElementsOf(List<?> theirs) {
    Table ours = table();
    int size = ours.size();
    if (size != theirs.size()) {
      return false;
    }
    for (int position = 0; position < size; position++) {
      Object own = ours.at(position);
      Object other = theirs.get(position);
      if (own != other && (own == null || !own.equals(other))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final int hashCode() {
    Table table = table();
    int hash = 1;
    for (int position = 0; position < table.size(); position++) {
      Object element = table.at(position);
      hash = 31 * hash + (element == null ? 0 : element.hashCode());
    }
    return hash;
  }

  @Override
  public final String toString() {
    return table().toString();
  }
}
