/** Internal. Which elements a query selects, and by what means: an index or a scan. */
@NullMarked
package dev.listsmith.query.plan;

import org.jspecify.annotations.NullMarked;
