package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The list holds at most so many elements: the first ones leave to make room. Under {@link
 * SortedBy} that may be the newcomer itself. A call that names a position is refused if the list is
 * full, except that {@code addLast} evicts. The smallest limit in a hierarchy wins.
 *
 * <pre>
 * &#64;KeepLast(100)
 * interface Recent extends DelegatingCollection&lt;Event, Recent&gt; {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface KeepLast {
  /** {@return the most elements, which is one or more} */
  int value();
}
