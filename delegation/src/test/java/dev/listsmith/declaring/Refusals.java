package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DefinitionException;

/** Asserts the whole message of a {@link DefinitionException}. */
final class Refusals {
  private Refusals() {}

  @SuppressWarnings("unchecked") // some of these types are refused for not being an Iterable
  static void assertRefused(Class<?> type, String... faults) {
    assertRefused(factory((Class<Iterable<Object>>) type), type.getSimpleName(), faults);
  }

  static void assertRefused(CollectionFactory<?, ?> factory, String type, String... faults) {
    Throwable thrown = catchThrowable(factory::create);
    assertThat(thrown).isInstanceOf(DefinitionException.class);
    assertThat(thrown.getMessage())
        .isEqualTo(type + " cannot be implemented:\n  " + String.join("\n  ", faults));
  }
}
