/** An entity that hands out a guarded view of its Hibernate collection. */
@NullMarked
package dev.listsmith.samples.hibernate;

import org.jspecify.annotations.NullMarked;
