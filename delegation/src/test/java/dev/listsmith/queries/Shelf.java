package dev.listsmith.queries;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import java.math.BigDecimal;
import java.util.List;

/** The books that most of these tests query. */
final class Shelf {
  record Book(int id, String title, String genre, int year, BigDecimal price) {}

  static final Book A = new Book(1, "Amber", "sf", 2005, new BigDecimal("10"));
  static final Book B = new Book(2, "Birch", "crime", 2001, new BigDecimal("20"));
  static final Book C = new Book(3, "Cedar", "sf", 2003, new BigDecimal("30"));
  static final Book D = new Book(4, "Dawn", null, 2002, new BigDecimal("40"));

  /** Not on the shelf. */
  static final Book E = new Book(5, "Elm", "crime", 2010, new BigDecimal("50"));

  private Shelf() {}

  /** A, B, C and D. */
  static <S extends Iterable<Book>> S shelf(Class<S> type) {
    return DelegatingCollection.copyOf(type, List.of(A, B, C, D));
  }

  static QueryableList<Book> shelf() {
    return QueryableList.copyOf(Book.class, List.of(A, B, C, D));
  }
}
