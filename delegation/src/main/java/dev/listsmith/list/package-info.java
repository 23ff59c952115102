/** Internal. The list behind each generated class, and the one gate that all its changes pass. */
@NullMarked
package dev.listsmith.list;

import org.jspecify.annotations.NullMarked;
