/** Internal. The loops that read one property of many elements: to sum, compare, list or group. */
@NullMarked
package dev.listsmith.query.column;

import org.jspecify.annotations.NullMarked;
