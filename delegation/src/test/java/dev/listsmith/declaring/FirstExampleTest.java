package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FirstExampleTest {
  record Book(String isbn, String title, String author, int year, int pages, BigDecimal price) {}

  @Unique("isbn")
  interface Books extends DelegatingCollection<Book, Books> {
    @Invariant("a book has pages")
    static boolean hasPages(Book book) {
      return book.pages() > 0;
    }

    Optional<Book> findByIsbn(String isbn);

    Books findByAuthorOrderByYearDesc(String author);

    List<String> titles();

    BigDecimal sumOfPrice();

    default Books longOnes() {
      return filter(book -> book.pages() > 300);
    }
  }

  private final Book winter = book("1", "Winter", "Le Guin", 1969, 304);
  private final Book dune = book("2", "Dune", "Herbert", 1959, 412);
  private final Book lathe = book("3", "Lathe", "Le Guin", 1971, 184);
  private final Book home = book("4", "Home", "Le Guin", 1985, 523);
  private final Books books =
      DelegatingCollection.copyOf(Books.class, List.of(winter, dune, lathe, home));

  @Test
  void findersFiltersAndProjectionsChain() {
    assertThat(books.findByAuthorOrderByYearDesc("Le Guin").longOnes().titles())
        .containsExactly("Home", "Winter");
    assertThat(books.findByIsbn("2")).contains(dune);
    assertThat(books.sumOfPrice()).isEqualTo(new BigDecimal("39.96"));
  }

  @Test
  void anUndeclaredFinderGivesTheDeclaredType() {
    assertThat((Books) books.call("findAllByYearBetween", 1960, 1975))
        .containsExactly(winter, lathe);
  }

  @Test
  void aRefusedBookChangesNothing() {
    assertThatThrownBy(() -> books.add(book("5", "Blank", "No one", 2000, 0)))
        .isInstanceOf(InvariantViolationException.class)
        .hasMessageStartingWith("Books: the rule \"a book has pages\" is broken by Book[isbn=5");
    assertThatThrownBy(() -> books.add(book("1", "Twin", "No one", 2000, 1)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(books).containsExactly(winter, dune, lathe, home);
  }

  private static Book book(String isbn, String title, String author, int year, int pages) {
    return new Book(isbn, title, author, year, pages, new BigDecimal("9.99"));
  }
}
