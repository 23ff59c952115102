/** A Spring Boot shop: rules on a request body, and a search route with an allow-list. */
@NullMarked
package dev.listsmith.samples.spring;

import org.jspecify.annotations.NullMarked;
