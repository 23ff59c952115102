/** Internal. Turns a method or a name into something to run, and shapes what it returns. */
@NullMarked
package dev.listsmith.query.finder;

import org.jspecify.annotations.NullMarked;
