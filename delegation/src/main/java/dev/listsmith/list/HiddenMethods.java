package dev.listsmith.list;

import java.util.Set;

/**
 * The methods of its list that a declared type does not let its users call.
 *
 * @param narrow whether it is no {@code Collection}, so that its iterators only read
 * @param names those that its {@code @Forwarding} leaves out
 */
public record HiddenMethods(Class<?> type, boolean narrow, Set<String> names) {
  public String notForwarded(String method) {
    return type.getSimpleName() + " does not forward " + method + ": see its @Forwarding.";
  }

  public void requireOnIterator(String method) {
    if (narrow) {
      throw new UnsupportedOperationException(
          "The iterator of "
              + type.getSimpleName()
              + " is read-only, since the type is not a Collection.");
    } else if (names.contains(method)) {
      throw new UnsupportedOperationException(notForwarded(method));
    }
  }
}
