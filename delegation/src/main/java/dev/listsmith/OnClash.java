package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the method that says what becomes of an element whose {@link Unique} key is taken. It is
 * given the holder and the newcomer, and returns what stands in the holder's place: the holder to
 * ignore the newcomer, the newcomer to replace it, or a merge with the same key. A subtype's method
 * wins.
 *
 * <p>Return a new object for a merge. The holder itself means that nothing has changed, so no rule
 * would judge what was done to it.
 *
 * <p>It serves a load and the calls that name no position, such as {@code add}, {@code addAll} and
 * {@code edit}. A clash in a call that names one, or in a save or an update, is still refused.
 *
 * <pre>
 * &#64;OnClash
 * static Line merge(Line held, Line entering) { return held.plus(entering.quantity()); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnClash {
  /** {@return the paths of the key, if the type has several} The other keys still refuse. */
  String[] value() default {};
}
