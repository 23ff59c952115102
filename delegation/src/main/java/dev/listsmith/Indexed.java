package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Your word that these properties do not change while an element is in the collection, so that each
 * may have an index. Those that cannot change need none, such as the components of records and
 * getters that only return a final field: they are indexed when it pays.
 *
 * <p>If one is mutated anyway, a finder never returns an element that no longer matches, but it may
 * miss one that now does, until {@code revalidate()}. A count, sum, minimum or maximum that depends
 * on the property may be wrong until then, or until the element is set or removed.
 *
 * <pre>
 * &#64;Indexed({"genre", "year"})
 * interface Books extends DelegatingCollection&lt;BookBean, Books&gt; {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Indexed {
  /** {@return dotted paths, each with an index of its own} */
  String[] value();
}
