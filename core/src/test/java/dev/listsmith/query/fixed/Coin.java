package dev.listsmith.query.fixed;

/** A class of its own file, so that a test can load it again. */
public record Coin(int cents) {}
