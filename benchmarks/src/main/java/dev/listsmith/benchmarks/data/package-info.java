/** The rows that are measured, and the same collection as each contender would keep it. */
@NullMarked
package dev.listsmith.benchmarks.data;

import org.jspecify.annotations.NullMarked;
