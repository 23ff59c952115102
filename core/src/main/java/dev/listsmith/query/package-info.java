/**
 * Conditions and sort keys, for queries that are built at run time.
 *
 * <p>Only this package is API; the packages below it are internal.
 */
@NullMarked
package dev.listsmith.query;

import org.jspecify.annotations.NullMarked;
