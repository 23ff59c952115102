/** Internal. Generic types, per-class caches and fast method handles. */
@NullMarked
package dev.listsmith.query.reflect;

import org.jspecify.annotations.NullMarked;
