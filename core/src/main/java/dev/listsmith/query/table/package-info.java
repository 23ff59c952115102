/** The array of elements, the one way to change it, and the indexes and tallies that follow it. */
@NullMarked
package dev.listsmith.query.table;

import org.jspecify.annotations.NullMarked;
