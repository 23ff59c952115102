/** A change to a list as data, and the ways to preview it and to write it. */
@NullMarked
package dev.listsmith.patch;

import org.jspecify.annotations.NullMarked;
