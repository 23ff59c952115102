/** MapStruct to and from a declared type. */
@NullMarked
package dev.listsmith.samples.mapstruct;

import org.jspecify.annotations.NullMarked;
