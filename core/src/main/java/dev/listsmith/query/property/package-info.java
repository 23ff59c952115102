/** Internal. Which properties an element has, who may read them, and how they are read. */
@NullMarked
package dev.listsmith.query.property;

import org.jspecify.annotations.NullMarked;
