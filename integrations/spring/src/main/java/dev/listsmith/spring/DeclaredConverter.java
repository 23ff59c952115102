package dev.listsmith.spring;

import dev.listsmith.DefinitionException;
import dev.listsmith.bridge.GuardedCollection;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/** Converts to a declared type whatever its conversion service can convert to a list. */
final class DeclaredConverter implements ConditionalGenericConverter {
  private final ConversionService service;
  private final Supplier<FactoryBeans> factories;

  DeclaredConverter(ConversionService service, Supplier<FactoryBeans> factories) {
    this.service = service;
    this.factories = factories;
  }

  /** The pairs of Spring's own converters to collections, so that a user's narrower pair wins. */
  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    Set<ConvertiblePair> pairs = new HashSet<>();
    for (Class<?> source :
        List.of(
            Collection.class,
            Iterable.class,
            Stream.class,
            Object[].class,
            String.class,
            Object.class)) {
      pairs.add(new ConvertiblePair(source, Collection.class));
      pairs.add(new ConvertiblePair(source, Iterable.class));
    }
    return pairs;
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor wanted) {
    Target target = factories.get().claim(wanted.getResolvableType());
    if (target == null || OwnWays.isAsking(wanted)) {
      return false;
    } else if (target.type().isAssignableFrom(source.getType())) {
      return true;
    } else if (OwnWays.exists(service, source, wanted)) {
      return false;
    }
    try {
      GuardedCollection.sampleOf(factories.get().factoryFor(target));
    } catch (DefinitionException fault) {
      // Thrown from convert, or as it is, it would pass for bad input: a 400 and not a 500.
      throw new IllegalStateException(fault.getMessage(), fault);
    }
    return Iterable.class.isAssignableFrom(source.getType())
        || service.canConvert(source, listFor(target, wanted));
  }

  @Override
  public @Nullable Object convert(
      @Nullable Object value, TypeDescriptor source, TypeDescriptor wanted) {
    Target target = Target.of(wanted.getResolvableType());
    if (value == null || isAlready(value, target)) {
      return value;
    }
    Object plain =
        value instanceof Iterable<?> iterable && !(value instanceof Path)
            ? GuardedCollection.elementsOf(iterable)
            : value;
    List<?> elements =
        (List<?>)
            service.convert(
                plain,
                plain == value ? source : TypeDescriptor.forObject(plain),
                listFor(target, wanted));
    return elements == null ? null : factories.get().factoryFor(target).copyOf(elements);
  }

  private static boolean isAlready(Object value, Target target) {
    GuardedCollection ours = GuardedCollection.of(value);
    return target.type().isInstance(value)
        && (ours == null || target.elementClass().isAssignableFrom(ours.elementClass()));
  }

  /** With the annotations, such as {@code @DateTimeFormat}, that say how to read an element. */
  private static TypeDescriptor listFor(Target target, TypeDescriptor wanted) {
    return new TypeDescriptor(target.as(List.class), List.class, wanted.getAnnotations());
  }
}
