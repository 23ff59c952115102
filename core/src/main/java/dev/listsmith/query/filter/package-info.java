/** Internal. The query tree, the table of operators, and what each operator accepts. */
@NullMarked
package dev.listsmith.query.filter;

import org.jspecify.annotations.NullMarked;
