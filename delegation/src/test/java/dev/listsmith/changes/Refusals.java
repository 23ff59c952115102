package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.Lists;
import dev.listsmith.InvariantViolationException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts that a change throws, and that it changed nothing. */
final class Refusals {
  private Refusals() {}

  static <T extends Throwable> T assertRefused(
      Iterable<?> collection, ThrowingCallable change, Class<T> type, String message) {
    List<Object> before = Lists.newArrayList(collection.iterator());
    Throwable thrown = catchThrowable(change);
    assertThat(thrown).isExactlyInstanceOf(type).hasMessage(message);
    assertThat(Lists.<Object>newArrayList(collection.iterator())).isEqualTo(before);
    return type.cast(thrown);
  }

  static InvariantViolationException assertBreaks(
      Iterable<?> collection, ThrowingCallable change, String message) {
    return assertRefused(collection, change, InvariantViolationException.class, message);
  }
}
