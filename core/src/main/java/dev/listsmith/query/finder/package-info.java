/**
 * What a name means, whether it was declared or arrives as text, and the shape of what it returns.
 */
@NullMarked
package dev.listsmith.query.finder;

import org.jspecify.annotations.NullMarked;
