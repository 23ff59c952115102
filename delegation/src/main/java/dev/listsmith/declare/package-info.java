/**
 * Internal. Reads a declared type and finds its faults, with no side effect. Start at {@link
 * dev.listsmith.declare.Checker}.
 */
@NullMarked
package dev.listsmith.declare;

import org.jspecify.annotations.NullMarked;
