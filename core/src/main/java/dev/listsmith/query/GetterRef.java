package dev.listsmith.query;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A method reference that stands for a property, so that the compiler notices when the property is
 * renamed. {@link #path(GetterRef) path} turns it into the text that a {@link Condition} or a
 * {@link Sort} takes.
 *
 * <pre>{@code
 * books.where(Condition.lt(path(Book::year), 1900));
 * books.orderBy(Sort.asc(path(Book::author, Author::name)));
 * }</pre>
 *
 * <p>It is for Java's method references only, and does not step through a collection or an {@code
 * Optional}. If the accessor is overloaded, name the types, as in {@code
 * GetterRef.<Book>path(Book::title)}.
 *
 * @param <T> the type that has the property
 * @param <V> the type of the property
 */
@FunctionalInterface
public interface GetterRef<T, V extends @Nullable Object> extends Function<T, V>, Serializable {
  /**
   * The name of a property.
   *
   * @param <T> the element type
   * @param getter a reference to an accessor, such as {@code Book::year} or {@code Book::getYear}
   * @return the path, such as {@code "year"}
   * @throws QueryException if it does more than call an accessor
   */
  static <T> String path(GetterRef<T, ?> getter) {
    return GetterPaths.of(getter, "");
  }

  /**
   * The path to a property of a property.
   *
   * @param <T> the element type
   * @param <A> the type of the first property
   * @param first a reference to an accessor of the element
   * @param second a reference to an accessor of what the first gives
   * @return the path, such as {@code "author.name"}
   * @throws QueryException if either does more than call an accessor
   */
  static <T, A extends @Nullable Object> String path(
      GetterRef<T, A> first, GetterRef<? super A, ?> second) {
    return GetterPaths.of(first, GetterPaths.of(second, ""));
  }

  /**
   * A path of three steps.
   *
   * @param <T> the element type
   * @param <A> the type of the first property
   * @param <B> the type of the second property
   * @param first a reference to an accessor of the element
   * @param second a reference to an accessor of what the first gives
   * @param third a reference to an accessor of what the second gives
   * @return the path, such as {@code "author.address.city"}
   * @throws QueryException if any of them does more than call an accessor
   */
  static <T, A extends @Nullable Object, B extends @Nullable Object> String path(
      GetterRef<T, A> first, GetterRef<? super A, B> second, GetterRef<? super B, ?> third) {
    return GetterPaths.of(first, GetterPaths.of(second, GetterPaths.of(third, "")));
  }
}
