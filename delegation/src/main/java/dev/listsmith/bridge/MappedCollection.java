package dev.listsmith.bridge;

import dev.listsmith.list.Generated;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.Mapping;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What an ORM needs of a collection that is the value of a mapped field. */
public final class MappedCollection {
  private final GuardedList list;

  private MappedCollection(GuardedList list) {
    this.list = list;
  }

  /** Null for a value that Listsmith did not make. */
  public static @Nullable MappedCollection of(@Nullable Object value) {
    return value instanceof Generated ours ? new MappedCollection(ours.listsmith$list()) : null;
  }

  /** The class of a member as an owner sees it, which may inherit it from a generic class. */
  public static Class<?> classIn(Class<?> owner, Type written, Class<?> declaring) {
    return TypeRef.of(owner).resolve(written, declaring).raw();
  }

  /** The elements as a list that no rule guards. See {@link Mapping#storageOf}. */
  public List<Object> storage() {
    return Mapping.storageOf(list);
  }

  /** What gives a wrapped list its elements. Null for any other, and for a view. */
  public @Nullable Supplier<List<Object>> supplier() {
    return Mapping.supplierOf(list);
  }

  /** A number that moves with each change, but for those written to {@link #storage}. */
  public int guardedChanges() {
    return Mapping.guardedChanges(list);
  }

  /**
   * A collection with this one's rules and listeners, over a list that is not read yet.
   *
   * @param role an interface of that list which the collection should implement too. The class
   *     loader of the declared type must see it.
   */
  public Object over(Supplier<List<Object>> wrapped, @Nullable Class<?> role) {
    return Mapping.over(list, wrapped, role).instance();
  }
}
