package dev.listsmith.settling;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.busy.Busy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Runs a check on owned, wrapped and thread-safe lists, cold and busy. */
final class Lists {
  private Lists() {}

  static <S extends Iterable<Line>> void onEveryKind(
      Class<S> type, String lines, Consumer<S> check) {
    onEveryKind(DelegatingCollection.factory(type), () -> Line.lines(lines), check);
  }

  @SuppressWarnings("JdkObsolete") // users have linked lists
  static <E, S extends Iterable<E>> void onEveryKind(
      CollectionFactory<E, S> factory, Supplier<List<E>> start, Consumer<S> check) {
    Busy.coldAndThenBusy(
        () -> {
          check.accept(factory.copyOf(start.get()));
          check.accept(factory.afterChange(change -> {}).copyOf(start.get()));
          check.accept(factory.threadSafe().copyOf(start.get()));
          check.accept(factory.wrap(new ArrayList<>(start.get())));
          check.accept(factory.wrap(new LinkedList<>(start.get())));
          check.accept(factory.wrap(new CopyOnWriteArrayList<>(start.get())));
          check.accept(
              factory
                  .threadSafe()
                  .wrap(Collections.synchronizedList(new ArrayList<>(start.get()))));
        });
  }

  /** Asserts what a change makes of each kind of list. */
  static <S extends Iterable<Line>> void assertBecomes(
      Class<S> type, String before, Consumer<S> change, String after) {
    onEveryKind(
        type,
        before,
        list -> {
          change.accept(list);
          assertHolds(list, after);
        });
  }

  /** Asserts that each kind of list refuses a change under a rule, and stays as it was. */
  static <S extends Iterable<Line>> void assertBreaks(
      Class<S> type, String before, Consumer<S> change, String rule) {
    onEveryKind(
        type,
        before,
        list -> assertThat(violationOf(list, () -> change.accept(list)).rule()).isEqualTo(rule));
  }

  static InvariantViolationException violationOf(Iterable<?> list, ThrowingCallable change) {
    return refusalOf(list, change, InvariantViolationException.class);
  }

  static <T extends Throwable> T refusalOf(
      Iterable<?> list, ThrowingCallable change, Class<T> kind) {
    String before = textOf(list);
    Throwable thrown = catchThrowable(change);
    assertThat(thrown).isExactlyInstanceOf(kind);
    assertHolds(list, before);
    return kind.cast(thrown);
  }

  static void assertHolds(Iterable<?> list, String elements) {
    assertThat(textOf(list)).isEqualTo(elements);
  }

  static String textOf(Iterable<?> list) {
    return StreamSupport.stream(list.spliterator(), false)
        .map(String::valueOf)
        .collect(joining(" "));
  }
}
