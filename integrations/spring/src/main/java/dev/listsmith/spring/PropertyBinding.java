package dev.listsmith.spring;

import dev.listsmith.bridge.GuardedCollection;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;

/**
 * Has Boot bind a configuration property of a declared type as a list, and then loads the list.
 *
 * <p>Boot converts what a handler returns to the type that the handler asked for. A type that is a
 * {@code Collection} passes as it is. A narrow one needs {@link KeepNarrow}.
 */
final class PropertyBinding extends AbstractBindHandler {
  /** Stands in for a narrow type, since Boot binds indexed properties only to a collection. */
  private interface Narrow<E> extends List<E> {}

  /** Lets a narrow collection pass for its stand-in. */
  static final class KeepNarrow implements GenericConverter {
    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
      return Set.of(new ConvertiblePair(Iterable.class, Narrow.class));
    }

    @Override
    public @Nullable Object convert(
        @Nullable Object value, TypeDescriptor source, TypeDescriptor wanted) {
      return value;
    }
  }

  private record Pending(Target target, @Nullable Supplier<?> getter) {}

  private final FactoryBeans factories;
  private final IdentityHashMap<Bindable<?>, Pending> pending = new IdentityHashMap<>();

  PropertyBinding(BindHandler next, FactoryBeans factories) {
    super(next);
    this.factories = factories;
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> wanted, BindContext context) {
    Bindable<T> usual = super.onStart(name, wanted, context);
    Target target = usual == null ? null : factories.claim(usual.getType());
    if (usual == null || target == null) {
      return usual;
    }
    Class<?> standIn =
        Collection.class.isAssignableFrom(target.type()) ? Collection.class : Narrow.class;
    // With a supplier, Boot 3 gathers into a plain list. With no value, nothing is cleared and
    // refilled.
    Bindable<T> list =
        Bindable.<T>of(target.as(standIn))
            .withAnnotations(usual.getAnnotations())
            .withSuppliedValue(() -> null);
    pending.put(list, new Pending(target, usual.getValue()));
    return list;
  }

  @Override
  public @Nullable Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> wanted, BindContext context, Object result) {
    Pending property = pending.remove(wanted);
    if (property == null) {
      return super.onSuccess(name, wanted, context, result);
    }
    Object present = property.getter == null ? null : property.getter.get();
    return super.onSuccess(name, wanted, context, load(property.target, present, (List<?>) result));
  }

  /** As Boot does with a list, this fills a collection that is there, which may have no setter. */
  private Object load(Target target, @Nullable Object present, List<?> elements) {
    GuardedCollection guarded = GuardedCollection.of(present);
    if (present == null || guarded == null) {
      return factories.factoryFor(target).copyOf(elements);
    }
    Iterable<?> fromBean =
        factories.hasBeanFor(target) ? factories.factoryFor(target).copyOf(elements) : null;
    try {
      guarded.replace(fromBean == null ? elements : GuardedCollection.elementsOf(fromBean));
      return fromBean == null ? present : fromBean;
    } catch (UnsupportedOperationException cannotBeChanged) {
      return fromBean == null ? guarded.another(elements) : fromBean;
    }
  }
}
