/** The loops behind {@code filter} and its kin. */
@NullMarked
package dev.listsmith.loop;

import org.jspecify.annotations.NullMarked;
