/** Aggregates that follow each change of a table, so that asking for one reads no element. */
@NullMarked
package dev.listsmith.query.kept;

import org.jspecify.annotations.NullMarked;
