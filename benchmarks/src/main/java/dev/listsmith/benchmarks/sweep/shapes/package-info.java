/**
 * The shapes of the sweep. To add one, add an entry to the class that it fits, and any finder that
 * it needs to {@code Finders}. In an entry, {@code l} is a plain list, {@code s} is Listsmith's
 * collection, {@code k} holds the arguments of this call, and {@code e} is an element.
 *
 * <p>The entries are written for records. This whole package is loaded anew for each side that is
 * timed, and rewritten for beans where need be: see {@code PrivateCopy}.
 */
@NullMarked
package dev.listsmith.benchmarks.sweep.shapes;

import org.jspecify.annotations.NullMarked;
