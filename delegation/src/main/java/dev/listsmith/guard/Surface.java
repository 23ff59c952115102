package dev.listsmith.guard;

import java.util.Set;

/**
 * What a declared type shows of its list, beyond its own methods.
 *
 * @param narrow whether it is no {@code Collection}, so that its iterators only read
 * @param hidden the names of the methods that are not forwarded
 */
public record Surface(Class<?> type, boolean narrow, Set<String> hidden) {
  public String notForwarded(String method) {
    return type.getSimpleName() + " does not forward " + method + ": see its @Forwarding.";
  }

  void requireOnIterator(String method) {
    if (narrow) {
      throw new UnsupportedOperationException(
          "The iterator of "
              + type.getSimpleName()
              + " is read-only, since the type is not a Collection.");
    } else if (hidden.contains(method)) {
      throw new UnsupportedOperationException(notForwarded(method));
    }
  }
}
