package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The only kinds of change that are possible, by any route: views, iterators, {@code deleteBy} and
 * the rest. Any other throws {@code UnsupportedOperationException}. An edit is judged by its net
 * effect, and the first load is exempt.
 *
 * <p>In an edit, a new element in the place of an old one needs {@code REPLACE}, or {@code REMOVE}
 * and a way to add there. One among others that keep their order needs {@code INSERT}, even if the
 * draft got there by adding and sorting. If one object is in the list twice, an edit passes if
 * allowed changes could have given its outcome.
 *
 * <p>With several in a hierarchy, only what they all allow is possible.
 *
 * <pre>
 * &#64;Allows(Operation.APPEND)
 * interface AuditLog extends DelegatingCollection&lt;Entry, AuditLog&gt; {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Allows {
  /** {@return the possible kinds; none makes the type unchangeable} */
  Operation[] value();
}
