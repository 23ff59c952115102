/**
 * Domain collections from declared types. Start at {@link dev.listsmith.DelegatingCollection}.
 *
 * <p>Only this package and {@code dev.listsmith.query} are API; the packages below them are
 * internal.
 */
@NullMarked
package dev.listsmith;

import org.jspecify.annotations.NullMarked;
