/** The rules of a collection: what may enter it, and what must hold after each change. */
@NullMarked
package dev.listsmith.rule;

import org.jspecify.annotations.NullMarked;
