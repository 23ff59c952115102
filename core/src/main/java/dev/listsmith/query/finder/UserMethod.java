package dev.listsmith.query.finder;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method with a body of the user's, which a call by name runs if it is a finder. */
public interface UserMethod {
  List<Class<?>> parameters();

  /** Runs the body, which must not be able to change the source. */
  @Nullable Object run(Source source, @Nullable Object[] arguments);
}
