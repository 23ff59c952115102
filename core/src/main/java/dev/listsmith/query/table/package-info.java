/** Internal. An array of elements, and the indexes that are kept in step with it. */
@NullMarked
package dev.listsmith.query.table;

import org.jspecify.annotations.NullMarked;
