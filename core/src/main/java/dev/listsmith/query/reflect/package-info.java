/** Internal. What reflection tells of classes, generic types and proxies. */
@NullMarked
package dev.listsmith.query.reflect;

import org.jspecify.annotations.NullMarked;
