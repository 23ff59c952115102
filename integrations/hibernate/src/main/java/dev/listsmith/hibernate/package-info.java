/** Lets a declared collection be the mapped field of a Hibernate entity. */
@NullMarked
package dev.listsmith.hibernate;

import org.jspecify.annotations.NullMarked;
