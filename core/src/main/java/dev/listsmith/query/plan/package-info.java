/** Finds the elements that a query selects, by index or by scan, and reads and orders them. */
@NullMarked
package dev.listsmith.query.plan;

import org.jspecify.annotations.NullMarked;
