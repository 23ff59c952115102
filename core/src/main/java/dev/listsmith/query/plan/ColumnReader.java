package dev.listsmith.query.plan;

import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the loops read a property, and what they know of its values. It is a record because the JIT
 * treats a record's fields as constants.
 *
 * @param getter the path as a handle from Object to Object, or null until the column is busy
 * @param wholeGetter the same to a {@code long}, if it gives a primitive whole number. The JIT does
 *     not always manage to leave out a box
 * @param type the declared class of the values, boxed
 * @param primitive whether the last step of the path gives a primitive
 * @param selfOrdered whether the type's {@code compareTo} is the order of {@link Values}
 * @param byEquals whether the type's {@code equals} is the equality of {@link Values}
 */
public record ColumnReader(
    Path path,
    @Nullable MethodHandle getter,
    @Nullable MethodHandle wholeGetter,
    Class<?> type,
    boolean primitive,
    boolean selfOrdered,
    boolean byEquals) {
  public static ColumnReader shared(Path path) {
    return of(path, null, null);
  }

  static ColumnReader direct(Path path) {
    MethodHandle getter = path.handle();
    Class<?> given = getter.type().returnType();
    return of(
        path,
        getter.asType(MethodType.genericMethodType(1)),
        given == int.class || given == long.class
            ? getter.asType(MethodType.methodType(long.class, Object.class))
            : null);
  }

  /** The same, in a form that the JIT can inline where it is a constant. For busy code only. */
  public ColumnReader direct() {
    return path.isKnown() ? direct(path) : this;
  }

  private static ColumnReader of(
      Path path, @Nullable MethodHandle getter, @Nullable MethodHandle wholeGetter) {
    Class<?> type = path.type().boxed();
    return new ColumnReader(
        path,
        getter,
        wholeGetter,
        type,
        path.type().raw().isPrimitive(),
        Values.isOrderedByCompareTo(type),
        Values.isComparedByEquals(type));
  }

  /** Orders two elements by their values, as {@link Values#compare} does. A null has a null one. */
  public int compare(@Nullable Object a, @Nullable Object b) {
    if (wholeGetter != null && a != null && b != null) {
      return Long.compare(readWhole(a), readWhole(b));
    }
    return Values.compare(a == null ? null : read(a), b == null ? null : read(b));
  }

  long readWhole(Object element) {
    try {
      return (long) Objects.requireNonNull(wholeGetter).invokeExact(element);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  /** The value of an element that is not null. */
  public @Nullable Object read(Object element) {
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
