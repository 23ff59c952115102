/** Internal. Writes the bytes of a class from a description of its methods. */
@NullMarked
package dev.listsmith.generate;

import org.jspecify.annotations.NullMarked;
