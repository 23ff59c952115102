/** Runs queries whose names arrive as text. */
@NullMarked
package dev.listsmith.query.call;

import org.jspecify.annotations.NullMarked;
