package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method with a body as a rule. With one parameter, it must hold for each element that
 * enters. With none, it must hold for the whole collection, at creation and as each change would
 * leave it. It returns {@code boolean}, or is {@code void} and throws an exception of its own.
 *
 * <p>A rule of the whole collection must hold for {@code create()} too, so let it pass an empty one
 * if you can. It does not run on a query result until that is changed. No rule sees an element
 * being mutated, and no rule may change the collection.
 *
 * <pre>
 * &#64;Invariant("a book has pages")
 * static boolean hasPages(Book book) { return book.pages() &gt; 0; }
 *
 * &#64;Invariant("the shelf holds ten")
 * default boolean fits() { return size() &lt;= 10; }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Invariant {
  /** {@return what holds, in words, for the exception; by default the method's name} */
  String value() default "";
}
