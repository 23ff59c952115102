/** A guarded, queryable view of a list that lives in a Hazelcast cluster. */
@NullMarked
package dev.listsmith.samples.hazelcast;

import org.jspecify.annotations.NullMarked;
