/** A change as a value, and the ways to work one out. */
@NullMarked
package dev.listsmith.change;

import org.jspecify.annotations.NullMarked;
