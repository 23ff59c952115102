/**
 * Internal. The methods, constructors and annotations of a type, as the Java language sees them.
 */
@NullMarked
package dev.listsmith.member;

import org.jspecify.annotations.NullMarked;
