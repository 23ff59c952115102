package dev.listsmith.indexes.persistence;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Persistence annotations are known by the name of their package, so this counts as one. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Id {}
