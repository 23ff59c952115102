/** Internal. What equality, order and case mean for the values of properties. */
@NullMarked
package dev.listsmith.query.value;

import org.jspecify.annotations.NullMarked;
