package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * No two elements share a key. Several paths make one composite key; for two keys, repeat the
 * annotation. With no path, the element itself is the key. A key with a null part never clashes,
 * and numbers are compared by value.
 *
 * <p>{@code Collections.swap}, {@code reverse} and {@code shuffle} pass through a true duplicate
 * and are refused: run them inside {@code edit}. A key that can be mutated is checked by a scan,
 * unless it is {@link Indexed}.
 *
 * <pre>
 * &#64;Unique("isbn")
 * &#64;Unique(value = {"author", "title"}, ignoreCase = true)
 * interface Books extends DelegatingCollection&lt;Book, Books&gt; {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Unique.List.class)
public @interface Unique {
  /** {@return the dotted paths of the parts of the key} */
  String[] value() default {};

  /** {@return whether texts that differ only in case clash} */
  boolean ignoreCase() default false;

  /** {@return a dotted path to a boolean} An element holds no key where that is false or null. */
  String when() default "";

  /** {@return the rule in words; by default such as "unique isbn"} */
  String rule() default "";

  /** Holds repeated annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** {@return the keys} */
    Unique[] value();
  }
}
