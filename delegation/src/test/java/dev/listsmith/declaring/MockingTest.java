package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MockingTest {
  @Unique("id")
  interface Books extends DelegatingCollection<Book, Books> {
    Optional<Book> findByTitle(String title);

    default boolean has(String title) {
      return findByTitle(title).isPresent();
    }
  }

  private final Books books = DelegatingCollection.copyOf(Books.class, List.of(A, B));

  @Test
  void aDeclaredTypeCanBeMocked() {
    Books mocked = mock(Books.class);
    when(mocked.findByTitle("Amber")).thenReturn(Optional.of(C));
    assertThat(yearOf("Amber", mocked)).contains(2003);
    assertThat(yearOf("Birch", mocked)).isEmpty();
  }

  private static Optional<Integer> yearOf(String title, Books books) {
    return books.findByTitle(title).map(Book::year);
  }

  @Test
  void aSpyRunsTheRealMethodsAndSharesTheElements() {
    Books spied = spy(books);
    spied.add(C);
    verify(spied).add(C);
    assertThatThrownBy(() -> spied.add(A)).isInstanceOf(InvariantViolationException.class);
    assertThat(books).containsExactly(A, B, C);
  }

  @Test
  void aDefaultMethodOfASpySeesItsStubs() {
    Books spied = spy(books);
    doReturn(Optional.of(D)).when(spied).findByTitle("Dawn");
    assertThat(List.of(spied.has("Dawn"), spied.has("Amber"), books.has("Dawn")))
        .containsExactly(true, true, false);
  }

  @Test
  void assertJTakesACollectionForAList() {
    assertThat(books)
        .hasSize(2)
        .isEqualTo(List.of(A, B))
        .isSortedAccordingTo(Comparator.comparing(Book::id))
        .filteredOn(book -> book.year() > 2001)
        .extracting(Book::title)
        .containsExactly("Amber");
    assertThat(books).usingRecursiveComparison().isEqualTo(List.of(A, B));
    assertThatThrownBy(() -> assertThat(books).contains(C)).hasMessageContaining("[#1, #2]");
  }
}
