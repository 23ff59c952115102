package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * No two elements have ranges that share a point. For several such rules, repeat the annotation.
 *
 * <p>A null bound is unbounded, and an empty range overlaps nothing. A range that ends before it
 * starts breaks the rule. Bounds are compared as a finder's {@code LessThan} compares them. A check
 * takes logarithmic time if the properties cannot change or are {@link Indexed}, and otherwise one
 * pass.
 *
 * <pre>
 * &#64;NoOverlap(from = "start", to = "end", per = "room", when = "active", rule = "the room is free")
 * interface Bookings extends DelegatingCollection&lt;Booking, Bookings&gt; {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(NoOverlap.List.class)
public @interface NoOverlap {
  /** {@return the dotted path of the start of a range} */
  String from();

  /** {@return the dotted path of its end} */
  String to();

  /**
   * {@return the dotted paths that make a group} Only ranges of one group can overlap. An element
   * with a null there is in no group.
   */
  String[] per() default {};

  /**
   * {@return a dotted path to a boolean} The rule ignores an element where that is false or null.
   */
  String when() default "";

  /** {@return whether the end belongs to the range} By default one may start where another ends. */
  boolean inclusive() default false;

  /** {@return the rule in words; by default such as "no overlap of start to end per room"} */
  String rule() default "";

  /** Holds repeated annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** {@return the rules} */
    NoOverlap[] value();
  }
}
