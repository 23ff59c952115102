package dev.listsmith.hibernate;

import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import dev.listsmith.bridge.MappedCollection;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.model.domain.internal.MapMember;
import org.hibernate.property.access.spi.Getter;
import org.hibernate.property.access.spi.Setter;
import org.jspecify.annotations.Nullable;

/**
 * A property as Hibernate sees it. To read it gives the list behind the declared collection, and to
 * write it puts a declared collection in front of the list. So what Hibernate does passes no rule.
 */
@SuppressWarnings("removal") // Getter and Setter have no successors yet
record DeclaredProperty(
    String name, Getter getter, @Nullable Setter setter, Class<?> type, Class<?> element)
    implements Getter {

  /** An empty collection of the factory that has no settings. */
  static MappedCollection defaultOf(Class<?> type, Class<?> element) {
    return Objects.requireNonNull(
        MappedCollection.of(DeclaredTypes.defaultFactory(type, element).wrapLazily(List::of)));
  }

  @Override
  public @Nullable Object get(Object owner) {
    Object value = getter.get(owner);
    MappedCollection ours = MappedCollection.of(value);
    if (ours == null) {
      // One that is written by hand may be narrow too.
      return value instanceof Iterable<?> narrow && !(value instanceof Collection)
          ? GuardedCollection.elementsOf(narrow)
          : value;
    } else if (ours.supplier() instanceof Backing backing) {
      if (backing.isAskedForByProxy()) {
        return value;
      }
      backing.noteChangesToFirstValue();
    }
    return ours.storage();
  }

  @Override
  public @Nullable Object getForInsert(
      Object owner, Map<Object, Object> merged, SharedSessionContractImplementor session) {
    return get(owner);
  }

  /** What the property should hold, once Hibernate has given it a value. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Hibernate tells lists apart by identity
  private @Nullable Object inFrontOf(@Nullable Object value, Object owner) {
    if (!(value instanceof List) || type.isInstance(value)) {
      return value;
    }
    List<Object> list = (List<Object>) value;
    Object present = getter.get(owner);
    MappedCollection ours = MappedCollection.of(present);
    if (ours != null
        && (ours.supplier() instanceof Backing backing
            ? backing.tryMoveTo(list, owner)
            : ours.storage() == list)) {
      return present;
    }
    MappedCollection model = ours != null ? ours : defaultOf(type, element);
    return list instanceof PersistentCollection
        ? model.over(new Backing(owner, list, model), PersistentCollection.class)
        : model.over(() -> list, null);
  }

  @Nullable Setter writer() {
    Setter plain = setter;
    return plain == null ? null : new Writer(this, plain);
  }

  private record Writer(DeclaredProperty property, Setter plain) implements Setter {
    @Override
    public void set(Object owner, @Nullable Object value) {
      plain.set(owner, property.inFrontOf(value, owner));
    }

    @Override
    public @Nullable String getMethodName() {
      return plain.getMethodName();
    }

    @Override
    public @Nullable Method getMethod() {
      return plain.getMethod();
    }
  }

  @Override
  public Class<?> getReturnTypeClass() {
    return getter.getReturnTypeClass();
  }

  @Override
  public Type getReturnType() {
    return getter.getReturnType();
  }

  /** The JPA metamodel refuses a member that is not written as some kind of collection. */
  @Override
  public @Nullable Member getMember() {
    return Collection.class.isAssignableFrom(getReturnTypeClass())
            && !(getReturnType() instanceof TypeVariable)
        ? getter.getMember()
        : new MapMember(name, List.class);
  }

  @Override
  public @Nullable String getMethodName() {
    return getter.getMethodName();
  }

  @Override
  public @Nullable Method getMethod() {
    return getter.getMethod();
  }
}
