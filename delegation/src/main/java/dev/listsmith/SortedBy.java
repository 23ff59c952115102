package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The list stays in an order. A call that names no position, such as {@code add} or {@code save},
 * puts the element in its place, after its equals. A call that names one, such as {@code set}, is
 * refused if it would break the order.
 *
 * <pre>
 * &#64;SortedBy({"time", "priority desc"})
 * interface Events extends DelegatingCollection&lt;Event, Events&gt; {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SortedBy {
  /**
   * {@return the keys: each a dotted path, then optionally {@code asc} or {@code desc}} Null is the
   * least value. With no key, the elements go by their own order.
   */
  String[] value() default {};
}
