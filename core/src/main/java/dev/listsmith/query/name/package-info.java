/** Internal. The grammar of names, parsed against the real properties of an element. */
@NullMarked
package dev.listsmith.query.name;

import org.jspecify.annotations.NullMarked;
