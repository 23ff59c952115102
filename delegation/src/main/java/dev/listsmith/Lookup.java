package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An abstract method with no arguments gives the element with a key, by {@link LookupBy}. It
 * returns {@code E}, {@code Optional<E>}, or {@code boolean} for presence.
 *
 * <p>With no such element a bare {@code E} is null.
 *
 * <pre>
 * &#64;Lookup("About") Page about();
 * &#64;Lookup Optional&lt;Page&gt; sitemap();
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Lookup {
  /** {@return the exact key; by default the method's name, ignoring case} */
  String value() default "";
}
