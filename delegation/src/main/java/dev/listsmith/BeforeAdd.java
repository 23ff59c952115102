package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method {@code E m(E)} or {@code void m(E)} that converts or prepares each entering
 * element, before the rules. Several run supertypes first, and then in the order of their names.
 *
 * <p>It may run for a change that is then refused, and what it does to a mutable element is not
 * undone. It does not run on what a wrapped list already holds, on elements that only move, or on
 * Java deserialization.
 *
 * <pre>
 * &#64;BeforeAdd
 * static Book tidy(Book book) { return book.withTitle(book.title().strip()); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface BeforeAdd {}
