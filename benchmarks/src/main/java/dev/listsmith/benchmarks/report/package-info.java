/** Runs the benchmarks, and prints each beside hand-written code, its peers and its target. */
@NullMarked
package dev.listsmith.benchmarks.report;

import org.jspecify.annotations.NullMarked;
