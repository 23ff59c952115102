package dev.listsmith.spring;

import dev.listsmith.bridge.GuardedCollection;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;

/**
 * Has Boot bind a configuration property of a declared type as a list, and then loads the list.
 *
 * <p>Boot converts what a handler returns to the type that the handler asked for. A type that is a
 * {@code Collection} passes as it is. A narrow one needs {@link KeepNarrow}.
 */
final class PropertyBinding extends AbstractBindHandler {
  /** Stands in for the narrow type N, since Boot binds indexed properties only to a collection. */
  @SuppressWarnings("UnusedTypeParameter") // it is read by reflection
  private interface Narrow<N, E> extends List<E> {}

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

  /** Where no property is set, Boot takes a value from a handler only after a failure. */
  @SuppressWarnings("serial") // it goes no further than onFailure
  private static final class Defaulted extends RuntimeException {
    final Object value;

    Defaulted(Object value) {
      super(null, null, false, false);
      this.value = value;
    }
  }

  private final FactoryBeans factories;
  private final Supplier<OwnWays> ownWays;
  private final IdentityHashMap<Bindable<?>, UnaryOperator<Object>> pending =
      new IdentityHashMap<>();

  PropertyBinding(BindHandler next, FactoryBeans factories, Supplier<OwnWays> ownWays) {
    super(next);
    this.factories = factories;
    this.ownWays = ownWays;
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> wanted, BindContext context) {
    ResolvableType type = wanted.getType();
    if (context.getDepth() > 0
        && needsEmptyDefault(type, wanted.getAnnotations(), new HashSet<>())
        && !isSet(name, context)) {
      Target target = factories.claim(type);
      throw new Defaulted(
          target == null
              ? context.getBinder().bindOrCreate(name, wanted, this)
              : factories.factoryFor(target).create());
    }
    Bindable<T> usual =
        super.onStart(
            name,
            type.toClass() == Narrow.class ? retyped(wanted, type.getGeneric(0)) : wanted,
            context);
    if (usual == null) {
      return null;
    }
    Target target = factories.claim(usual.getType());
    if (target == null) {
      return withStandInValues(usual);
    }
    return isSet(name, context) ? asList(name, usual, target, context) : usual;
  }

  private <T> Bindable<T> asList(
      ConfigurationPropertyName name, Bindable<T> usual, Target target, BindContext context) {
    boolean isNarrow = !Collection.class.isAssignableFrom(target.type());
    Object text = valueOf(name, context);
    if (text != null) {
      TypeDescriptor source =
          TypeDescriptor.valueOf(text instanceof CharSequence ? String.class : text.getClass());
      TypeDescriptor wanted = new TypeDescriptor(usual.getType(), null, usual.getAnnotations());
      ConversionService own = ownWays.get().converterFor(source, wanted);
      if (isNarrow && ownWays.get().existsForProperty(source, wanted)) {
        return usual;
      } else if (own != null) {
        // Boot would call the converter too, but then copy the result to a class that it knows.
        return expect(
            Bindable.of(ResolvableType.forClass(Object.class)),
            value -> Objects.requireNonNull(own.convert(value, wanted)));
      }
    }
    Object present = usual.getValue() == null ? null : usual.getValue().get();
    if (present != null
        && GuardedCollection.of(present) == null
        && (!isNarrow || (text == null && !isSet(name.append("[0]"), context)))) {
      return usual; // Boot fills an object of the user's own class
    }
    // With a supplier, Boot 3 gathers into a plain list. With no value, nothing is cleared and
    // refilled.
    return expect(
        Bindable.<T>of(isNarrow ? standIn(usual.getType(), target) : target.as(Collection.class))
            .withAnnotations(usual.getAnnotations())
            .withSuppliedValue(() -> null),
        elements -> load(target, present, (List<?>) elements));
  }

  private <T> Bindable<T> expect(Bindable<T> substitute, UnaryOperator<Object> finish) {
    pending.put(substitute, finish);
    return substitute;
  }

  /** Boot lets the key of a map have dots only if the value is a collection. */
  private <T> Bindable<T> withStandInValues(Bindable<T> usual) {
    Class<?> type = usual.getType().toClass();
    if (!Map.class.isAssignableFrom(type)) {
      return usual;
    }
    ResolvableType map = usual.getType().asMap();
    Target target = factories.claim(map.getGeneric(1));
    return target == null
            || Collection.class.isAssignableFrom(target.type())
            || !type.getName().startsWith("java.")
        ? usual
        : retyped(
            usual,
            ResolvableType.forClassWithGenerics(
                type, map.getGeneric(0), standIn(map.getGeneric(1), target)));
  }

  private static ResolvableType standIn(ResolvableType narrow, Target target) {
    return ResolvableType.forClassWithGenerics(Narrow.class, narrow, target.element());
  }

  private static <T> Bindable<T> retyped(Bindable<T> old, ResolvableType type) {
    Bindable<T> other = Bindable.<T>of(type).withAnnotations(old.getAnnotations());
    return old.getValue() == null ? other : other.withSuppliedValue(old.getValue());
  }

  /** Whether a bare {@code @DefaultValue} asks for one of ours, at any depth of constructors. */
  private boolean needsEmptyDefault(ResolvableType type, Annotation[] marks, Set<Class<?>> seen) {
    if (Stream.of(marks)
            .noneMatch(mark -> mark instanceof DefaultValue given && given.value().length == 0)
        || !seen.add(type.toClass())) {
      return false;
    }
    return factories.claim(type) != null
        || Stream.of(type.toClass().getDeclaredConstructors())
            .flatMap(constructor -> Stream.of(constructor.getParameters()))
            .anyMatch(
                each ->
                    needsEmptyDefault(
                        ResolvableType.forType(each.getParameterizedType(), type),
                        each.getAnnotations(),
                        seen));
  }

  private static @Nullable Object valueOf(ConfigurationPropertyName name, BindContext context) {
    for (ConfigurationPropertySource source : context.getSources()) {
      ConfigurationProperty property = source.getConfigurationProperty(name);
      if (property != null) {
        return property.getValue();
      } else if (source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT) {
        return null;
      }
    }
    return null;
  }

  private static boolean isSet(ConfigurationPropertyName name, BindContext context) {
    for (ConfigurationPropertySource source : context.getSources()) {
      if (source.getConfigurationProperty(name) != null
          || source.containsDescendantOf(name) != ConfigurationPropertyState.ABSENT) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> wanted, BindContext context, Object result) {
    UnaryOperator<Object> finish = pending.remove(wanted);
    return super.onSuccess(name, wanted, context, finish == null ? result : finish.apply(result));
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> wanted, BindContext context, Exception error)
      throws Exception {
    return error instanceof Defaulted defaulted
        ? defaulted.value
        : super.onFailure(name, wanted, context, error);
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
