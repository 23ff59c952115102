/**
 * Times every shape of query and change beside its plain loop, and lists the worst ratios first.
 */
@NullMarked
package dev.listsmith.benchmarks.sweep;

import org.jspecify.annotations.NullMarked;
