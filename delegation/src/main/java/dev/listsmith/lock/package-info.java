/** How a call on a thread-safe list takes its lock and lets go of it. */
@NullMarked
package dev.listsmith.lock;

import org.jspecify.annotations.NullMarked;
