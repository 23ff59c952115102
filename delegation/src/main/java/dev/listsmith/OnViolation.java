package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the method that turns an {@link InvariantViolationException} into the exception to throw.
 * It serves every rule of the type and of its factory, by every route. It returns an unchecked
 * exception, or null for the violation itself. A subtype's method wins.
 *
 * <p>{@link CollectionFactory#violations} does not call it. JSON, forms and deserializing throw
 * their own exception, with yours as the cause.
 *
 * <pre>
 * &#64;OnViolation
 * static RuntimeException refuse(InvariantViolationException broken) {
 *   return new BookingRefused(broken.rule(), broken.other());
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnViolation {}
