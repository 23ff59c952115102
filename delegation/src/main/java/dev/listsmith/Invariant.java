package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method with a body as a rule. It returns {@code boolean}, or is {@code void} and throws
 * an exception of its own. Its parameters say what it is about:
 *
 * <ul>
 *   <li>One element: it must hold for each that enters.
 *   <li>Two elements: it must hold for every two, in both orders.
 *   <li>A {@link Change}: it must hold for each change, removals too. A load is no change.
 *   <li>None: it must hold for the whole collection, at creation and as each change would leave it.
 * </ul>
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

  /**
   * {@return the dotted paths that make a group} A rule of two elements, or of the whole
   * collection, then holds within each group. An element with a null there is in no group.
   */
  String[] per() default {};
}
