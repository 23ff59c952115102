/** Writes a change to a list that someone else owns, whole or not at all. */
@NullMarked
package dev.listsmith.wrapped;

import org.jspecify.annotations.NullMarked;
