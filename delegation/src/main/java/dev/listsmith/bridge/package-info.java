/** Internal. What the JSON integrations share, which depends on no framework. */
@NullMarked
package dev.listsmith.bridge;

import org.jspecify.annotations.NullMarked;
