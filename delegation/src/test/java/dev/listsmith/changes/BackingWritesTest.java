package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.book;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.changes.Shelf.Book;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.mockito.invocation.Invocation;

/** What reaches a wrapped list. */
class BackingWritesTest {
  private static final Set<String> READS = Set.of("size", "get", "toArray", "iterator");

  interface Limited extends DelegatingCollection<Book, Limited> {
    @Invariant("three to six books")
    default boolean fits() {
      return size() >= 3 && size() <= 6;
    }
  }

  private final List<Book> real = new ArrayList<>(ABCD);

  @SuppressWarnings({"unchecked", "DoNotMock"}) // it passes each call on to a real list
  private final List<Book> backing = mock(List.class, delegatesTo(real));

  private final Limited books =
      DelegatingCollection.factory(Limited.class)
          .unique("id")
          .require(book -> !book.equals(X), "no X")
          .wrap(backing);

  private List<String> writes() {
    return mockingDetails(backing).getInvocations().stream()
        .filter(call -> !READS.contains(call.getMethod().getName()))
        .map(BackingWritesTest::describe)
        .toList();
  }

  private static String describe(Invocation call) {
    return Arrays.stream(call.getArguments())
        .map(argument -> argument.getClass().isSynthetic() ? "function" : argument.toString())
        .collect(Collectors.joining(", ", call.getMethod().getName() + "(", ")"));
  }

  @Test
  void aChangeOfOneElementIsOneCall() {
    books.add(E);
    books.add(4, F);
    books.remove(B);
    books.set(0, B);
    books.removeIf(D::equals);

    assertThat(writes())
        .containsExactly(
            "add(5:Elm)", "add(4, 6:Fir)", "remove(1)", "set(0, 2:Birch)", "remove(2)");
  }

  @Test
  void aBulkChangeIsOneCallOfTheListsOwnBulkMethod() {
    books.addAll(List.of(E));
    books.addAll(1, List.of(F));
    books.removeAll(List.of(F, C));
    books.sort(BY_YEAR);
    books.replaceAll(book -> book.equals(D) ? C : book);

    assertThat(writes())
        .containsExactly(
            "addAll([5:Elm])",
            "addAll(1, [6:Fir])",
            "removeIf(function)",
            "sort(function)",
            "replaceAll(function)");
    assertThat(real).containsExactly(B, C, A, E);
  }

  @Test
  void anEditWritesOnlyThePartThatDiffers() {
    books.edit(draft -> draft.addAll(2, List.of(E, F)));
    books.edit(draft -> draft.subList(1, 3).clear());
    books.edit(draft -> Collections.swap(draft, 1, 2));

    assertThat(writes())
        .containsExactly("addAll(2, [5:Elm, 6:Fir])", "subList(1, 3)", "subList(1, 3)");
    assertThat(real).containsExactly(A, C, F, D);
  }

  @Test
  void anEditThatMovesAQueueOnIsOneRemovalAndOneAdd() {
    real.clear();
    IntStream.range(100, 20_100).forEach(id -> real.add(book(id, "Oak")));
    Shelf.Books queue = DelegatingCollection.wrap(Shelf.Books.class, backing);

    queue.edit(
        draft -> {
          draft.remove(0);
          draft.add(E);
        });

    assertThat(writes()).containsExactly("remove(0)", "addAll([5:Elm])");
    assertThat(real).hasSize(20_000).startsWith(book(101, "Oak")).endsWith(E);
  }

  @Test
  void aRefusedChangeWritesNothing() {
    List<ThrowingCallable> refused =
        List.of(
            () -> books.addAll(List.of(E, X)),
            () -> books.set(0, B),
            () -> books.addAll(List.of(E, F, book(7, "Gum"))),
            () -> books.removeIf(book -> book.id() > 1),
            () -> books.replaceAll(book -> book.equals(D) ? X : book),
            () -> books.edit(List::clear));

    refused.forEach(
        change -> assertThatThrownBy(change).isInstanceOf(InvariantViolationException.class));

    assertThat(writes()).isEmpty();
  }

  @Test
  void aQueryFetchesTheListOnce() {
    clearInvocations((Object) backing);

    assertThat(books.call("countByGenre", "sf")).isEqualTo(2L);

    assertThat(mockingDetails(backing).getInvocations())
        .map(BackingWritesTest::describe)
        .containsExactly("toArray()");
  }
}
