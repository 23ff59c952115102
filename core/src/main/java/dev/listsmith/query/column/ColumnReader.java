package dev.listsmith.query.column;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.runtime.Handles;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * How the loops read a property, and what they know of its values. It is a record because the JIT
 * treats a record's fields as constants.
 *
 * @param getter the path as a handle from Object to Object, or null until the column is busy
 * @param type the declared class of the values, boxed
 * @param primitive whether the last step of the path gives a primitive
 * @param selfOrdered whether the type's {@code compareTo} is the order of {@link Values}
 */
record ColumnReader(
    Path path,
    @Nullable MethodHandle getter,
    Class<?> type,
    boolean primitive,
    boolean selfOrdered) {
  static ColumnReader shared(Path path) {
    return of(path, null);
  }

  static ColumnReader direct(Path path) {
    return of(path, path.handle().asType(MethodType.genericMethodType(1)));
  }

  private static ColumnReader of(Path path, @Nullable MethodHandle getter) {
    Class<?> type = path.type().boxed();
    return new ColumnReader(
        path, getter, type, path.type().raw().isPrimitive(), Values.isOrderedByCompareTo(type));
  }

  @Nullable Object read(Object element) {
    if (getter == null) {
      return path.value(element);
    }
    try {
      return (Object) getter.invokeExact(element);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }
}
