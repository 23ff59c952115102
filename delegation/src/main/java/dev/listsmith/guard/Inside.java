package dev.listsmith.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an integration needs of a collection, whichever methods its declared type shows. */
public final class Inside {
  private static final Set<String> APPENDING = Set.of("add", "addAll");

  private final Generated collection;
  private final GuardedList list;

  private Inside(Generated collection) {
    this.collection = collection;
    this.list = collection.listsmith$list();
  }

  /** Null for a value that Listsmith did not make. */
  public static @Nullable Inside of(@Nullable Object value) {
    return value instanceof Generated generated ? new Inside(generated) : null;
  }

  public Class<?> declaredType() {
    return list.blueprint.surface.type();
  }

  public Class<?> elementClass() {
    return list.blueprint.rules.admission.elementClass();
  }

  /** The elements at one moment. A wrapped list is read once. */
  public List<Object> snapshot() {
    return new ArrayList<>(Arrays.asList(ReadingList.arrayOf((Iterable<?>) collection)));
  }

  /** Adds all of the elements or none. */
  public void append(List<?> elements) {
    Surface surface = list.blueprint.surface;
    if (surface.hidden().containsAll(APPENDING)) {
      throw new UnsupportedOperationException(surface.notForwarded("addAll"));
    }
    synchronized (list.lock()) {
      Changes.addAll(list, elements);
    }
  }

  /** Other elements as a collection from this one's factory, unless they are one already. */
  public Object another(Iterable<?> elements) {
    Generated made =
        elements instanceof Generated other && other.listsmith$list().blueprint == list.blueprint
            ? other
            : (Generated) Roots.owning(list.blueprint, elements);
    return list.isReadOnly() ? Derivations.readOnly(made.listsmith$list()) : made;
  }
}
