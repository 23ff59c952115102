/** The annotation processor. Put its jar on the processor path; there is nothing to call. */
@NullMarked
package dev.listsmith.processor;

import org.jspecify.annotations.NullMarked;
