/** Tests elements one by one, in loops that a busy filter gets its own copy of. */
@NullMarked
package dev.listsmith.query.scan;

import org.jspecify.annotations.NullMarked;
