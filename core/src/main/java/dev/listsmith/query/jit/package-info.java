/**
 * What makes code that is known only at run time fast: copies that inline, and caches that pin
 * nothing.
 */
@NullMarked
package dev.listsmith.query.jit;

import org.jspecify.annotations.NullMarked;
