/** The directory of places in SQL: a Spring Data repository returns a declared type. */
@NullMarked
package dev.listsmith.samples.directory;

import org.jspecify.annotations.NullMarked;
