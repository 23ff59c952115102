package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Which methods of {@code List}, by name, are forwarded. The others throw {@code
 * UnsupportedOperationException}, on views and iterators too. {@code edit} counts as such a name;
 * {@code equals}, {@code hashCode} and {@code toString} are always forwarded.
 *
 * <p>It hides names and nothing more: with {@code remove} hidden, {@code removeIf} still removes.
 * To forbid a kind of change, use {@link Allows}. With {@link #only}, remember {@code iterator}.
 *
 * <pre>
 * &#64;Forwarding(except = {"clear", "sort"})
 * interface Books extends DelegatingCollection&lt;Book, Books&gt; {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Forwarding {
  /** {@return the only names that are forwarded; none means all} */
  String[] only() default {};

  /** {@return names that are not forwarded} */
  String[] except() default {};
}
