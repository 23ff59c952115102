/** Listsmith for Jackson 2. Start at {@link dev.listsmith.jackson2.ListsmithModule}. */
@NullMarked
package dev.listsmith.jackson2;

import org.jspecify.annotations.NullMarked;
