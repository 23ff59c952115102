package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.QueryException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts the class and the whole message of a refusal. */
final class Refusals {
  private Refusals() {}

  static void assertRefused(ThrowingCallable query, String message) {
    assertThatThrownBy(query).isExactlyInstanceOf(QueryException.class).hasMessage(message);
  }

  static void assertCallRefused(
      DelegatingCollection<?, ?> list, String name, String reason, Object... values) {
    assertRefused(() -> list.call(name, values), name + ": " + reason);
  }

  static <T, S extends Iterable<T>> void assertFaults(Class<S> type, String... faults) {
    assertThatThrownBy(() -> DelegatingCollection.create(type))
        .isExactlyInstanceOf(DefinitionException.class)
        .hasMessage(
            type.getSimpleName() + " cannot be implemented:\n  " + String.join("\n  ", faults));
  }
}
