/** Internal. What the integrations share, which depends on no framework. */
@NullMarked
package dev.listsmith.bridge;

import org.jspecify.annotations.NullMarked;
