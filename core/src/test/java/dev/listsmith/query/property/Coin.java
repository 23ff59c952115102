package dev.listsmith.query.property;

/** A class of its own file, so that a test can load it again. */
public record Coin(int cents) {}
