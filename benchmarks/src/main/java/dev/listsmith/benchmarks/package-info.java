/**
 * Each class holds one kind of work, and each method one contender. Methods that do the same work
 * return the same number, which a test checks.
 */
@NullMarked
package dev.listsmith.benchmarks;

import org.jspecify.annotations.NullMarked;
