/** An entity whose mapped field is a declared type. */
@NullMarked
package dev.listsmith.samples.hibernate;

import org.jspecify.annotations.NullMarked;
