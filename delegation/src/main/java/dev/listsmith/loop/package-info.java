/** The loops behind the methods that take a lambda, such as {@code filter} and {@code map}. */
@NullMarked
package dev.listsmith.loop;

import org.jspecify.annotations.NullMarked;
