package dev.listsmith.changes.model;

import java.util.List;
import java.util.function.Function;

/**
 * One change, as it is made on the collection and on the model's view.
 *
 * @param allowed whether the type's {@code Allows} lets it happen
 * @param entering what the rules judge, unpacked; null for whatever is new afterwards
 */
record Step(
    String name,
    boolean allowed,
    List<Item> entering,
    Function<Items, Object> onReal,
    Function<List<Item>, Object> onModel) {}
