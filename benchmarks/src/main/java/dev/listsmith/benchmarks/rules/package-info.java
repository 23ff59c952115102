/** Each kind of rule between elements, declared and written by hand. */
@NullMarked
package dev.listsmith.benchmarks.rules;

import org.jspecify.annotations.NullMarked;
