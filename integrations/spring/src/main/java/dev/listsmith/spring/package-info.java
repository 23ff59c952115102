/** Spring Boot support. The jar on the class path is all the set-up. */
@NullMarked
package dev.listsmith.spring;

import org.jspecify.annotations.NullMarked;
