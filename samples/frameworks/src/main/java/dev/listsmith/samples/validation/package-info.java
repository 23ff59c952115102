/** Bean Validation constraints as the rule for what may enter. */
@NullMarked
package dev.listsmith.samples.validation;

import org.jspecify.annotations.NullMarked;
