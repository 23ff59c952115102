package dev.listsmith.benchmarks.sweep.model;

/** A nested value, for paths of two steps. */
public record Seat(String town) {}
