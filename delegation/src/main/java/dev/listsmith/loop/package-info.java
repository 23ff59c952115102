/**
 * Ways to go through a list: the loops behind {@code filter} and its kin, and reading in pieces.
 */
@NullMarked
package dev.listsmith.loop;

import org.jspecify.annotations.NullMarked;
