/** Kryo writes a declared type, for another JVM to read. */
@NullMarked
package dev.listsmith.samples.kryo;

import org.jspecify.annotations.NullMarked;
