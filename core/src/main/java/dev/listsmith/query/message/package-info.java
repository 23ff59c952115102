/**
 * The words of error messages, and the exception that carries them to whoever knows what was asked.
 */
@NullMarked
package dev.listsmith.query.message;

import org.jspecify.annotations.NullMarked;
