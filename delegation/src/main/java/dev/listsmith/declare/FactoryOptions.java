package dev.listsmith.declare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a factory that change how a declared type is read.
 *
 * @param element the class that was given for the elements, if one was
 * @param indexed the paths that were given to {@code index}
 * @param queryable the paths that were given to {@code queryable}; null if that was never called
 */
public record FactoryOptions(
    @Nullable Class<?> element,
    boolean lenient,
    List<String> indexed,
    @Nullable List<String> queryable) {
  static final FactoryOptions NONE = new FactoryOptions(null, false, List.of(), null);
}
