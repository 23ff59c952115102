package dev.listsmith.generate;

import org.jspecify.annotations.Nullable;

/** Finds the {@linkplain CasterEmitter casters} that one generated class needs. */
public interface Casters {
  /** Null if the generated class can cast to the target by itself. */
  @Nullable Class<?> to(Class<?> target);
}
