/** The elements, collections and arguments that all shapes of the sweep share. */
@NullMarked
package dev.listsmith.benchmarks.sweep.model;

import org.jspecify.annotations.NullMarked;
