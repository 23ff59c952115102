package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A method with no arguments is computed once, until the collection next changes.
 *
 * <p>It must depend on the elements alone: a mutated element or field is not seen until {@code
 * revalidate()}. Every caller gets the same object, so return one that no one changes. A wrapped
 * list caches nothing.
 *
 * <pre>
 * &#64;Cached
 * default BigDecimal total() { return sumOfPrice().add(shipping()); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Cached {}
