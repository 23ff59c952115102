/**
 * Internal. Makes a checked type runnable: gets access to the user's code, and defines classes.
 * Start at {@link dev.listsmith.link.LinkedType}.
 */
@NullMarked
package dev.listsmith.link;

import org.jspecify.annotations.NullMarked;
