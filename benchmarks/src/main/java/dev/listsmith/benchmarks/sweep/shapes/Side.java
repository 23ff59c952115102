package dev.listsmith.benchmarks.sweep.shapes;

import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.benchmarks.sweep.model.Key;
import org.jspecify.annotations.Nullable;

/**
 * The code of one side of a shape.
 *
 * @param <C> the type of the collection that it works on
 */
interface Side<C> {
  @Nullable Object run(C collection, Key<Item> key);
}
