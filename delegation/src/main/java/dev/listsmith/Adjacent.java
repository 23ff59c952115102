package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that takes two elements as a rule for each element and the next, in list order. It
 * returns {@code boolean}, or is {@code void} and throws an exception of its own.
 *
 * <p>A removal makes new neighbours, and so does a sort, so either may be refused. A query result
 * may break the rule, and is checked in full at its first change.
 *
 * <pre>
 * &#64;Adjacent("legs connect")
 * static boolean connects(Leg leg, Leg next) { return leg.to().equals(next.from()); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Adjacent {
  /** {@return what holds, in words, for the exception; by default the method's name} */
  String value() default "";

  /**
   * {@return the dotted paths that make a group} An element's neighbours are then those of its own
   * group, whatever stands between. An element with a null there is in no group.
   */
  String[] per() default {};
}
