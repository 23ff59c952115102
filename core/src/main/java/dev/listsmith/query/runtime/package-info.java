/**
 * What makes code that is known only at run time fast: handles that inline, and caches that pin
 * nothing.
 */
@NullMarked
package dev.listsmith.query.runtime;

import org.jspecify.annotations.NullMarked;
