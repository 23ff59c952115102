/**
 * The properties of an element, who may read them, and the proof that one cannot change. Whatever
 * it cannot prove counts as changing, which costs speed and never an answer.
 */
@NullMarked
package dev.listsmith.query.property;

import org.jspecify.annotations.NullMarked;
