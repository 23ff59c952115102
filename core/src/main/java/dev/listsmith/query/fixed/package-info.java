/**
 * Internal. Proves, from a class and its class file, that a value cannot change. Whatever it cannot
 * prove counts as changing, which costs speed and never an answer.
 */
@NullMarked
package dev.listsmith.query.fixed;

import org.jspecify.annotations.NullMarked;
