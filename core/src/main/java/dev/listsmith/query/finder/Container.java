package dev.listsmith.query.finder;

import dev.listsmith.query.plan.Declared;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Table;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shapes in which many values can be returned. {@link Projection} fills its results without
 * {@link #hold}, so a new shape needs a branch there too.
 */
enum Container {
  LIST {
    @Override
    boolean fits(Class<?> returned, Class<?> collection) {
      return returned == List.class || returned == Collection.class || returned == Iterable.class;
    }

    @Override
    Object hold(List<?> values, Class<?> returned, Source source) {
      return new ArrayList<>(values);
    }
  },
  SET {
    @Override
    boolean fits(Class<?> returned, Class<?> collection) {
      return returned == Set.class;
    }

    @Override
    Object hold(List<?> values, Class<?> returned, Source source) {
      return new LinkedHashSet<>(values);
    }
  },
  STREAM {
    @Override
    boolean fits(Class<?> returned, Class<?> collection) {
      return returned == Stream.class;
    }

    @Override
    Object hold(List<?> values, Class<?> returned, Source source) {
      return Arrays.stream(values.toArray());
    }
  },
  ARRAY {
    @Override
    boolean fits(Class<?> returned, Class<?> collection) {
      return returned.isArray();
    }

    @Override
    Object hold(List<?> values, Class<?> returned, Source source) {
      Object array = Array.newInstance(returned.getComponentType(), values.size());
      for (int i = 0; i < values.size(); i++) {
        if (values.get(i) == null && returned.getComponentType().isPrimitive()) {
          throw Declared.nullIn(returned);
        }
        Array.set(array, i, values.get(i));
      }
      return array;
    }
  },
  /** The declared type, which holds elements only. */
  SELF {
    @Override
    boolean fits(Class<?> returned, Class<?> collection) {
      return Iterable.class.isAssignableFrom(returned) && returned.isAssignableFrom(collection);
    }

    @Override
    Object hold(List<?> values, Class<?> returned, Source source) {
      return source.derive((Table) values);
    }
  };

  abstract boolean fits(Class<?> returned, Class<?> collection);

  abstract Object hold(List<?> values, Class<?> returned, Source source);

  /** The shape of a return type that can hold the elements of a collection, or null. */
  static @Nullable Container ofElements(TypeRef returned, QueryContext context) {
    return of(returned, context.element(), context.collection());
  }

  /** The shape of a return type that can hold other values, or null. */
  static @Nullable Container ofValues(TypeRef returned, TypeRef value) {
    Container container = of(returned, value, List.class);
    return container == SELF ? null : container;
  }

  private static @Nullable Container of(TypeRef returned, TypeRef value, Class<?> collection) {
    for (Container container : values()) {
      if (container.fits(returned.raw(), collection)) {
        return container == SELF || content(returned).accepts(value) ? container : null;
      }
    }
    return null;
  }

  /** What a return type of any of these shapes holds. */
  static TypeRef content(TypeRef returned) {
    TypeRef content = returned.content();
    return content == null ? returned.argument(0) : content;
  }
}
