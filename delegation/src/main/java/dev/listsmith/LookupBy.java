package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The properties that {@code lookup}, {@code lookupAll}, {@link Lookup} and {@code call} compare a
 * key or a {@code Pattern} with.
 *
 * <p>The first element in list order wins, whichever of the properties holds the key.
 *
 * <pre>
 * &#64;LookupBy({"uri", "name"})
 * interface Pages extends DelegatingCollection&lt;Page, Pages&gt; {}
 *
 * pages.lookup("/about");
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface LookupBy {
  /** {@return dotted paths} */
  String[] value();
}
