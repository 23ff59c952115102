/** Listsmith for Jackson 3. Start at {@link dev.listsmith.jackson3.ListsmithModule}. */
@NullMarked
package dev.listsmith.jackson3;

import org.jspecify.annotations.NullMarked;
