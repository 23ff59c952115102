package dev.listsmith.json;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.util.List;
import java.util.Optional;

/** The books that most tests use, as objects and as JSON. */
final class Library {
  record Book(int id, String title) {}

  @Unique("id")
  interface Titled extends Iterable<Book> {
    @Invariant("a book has a title")
    static boolean hasTitle(Book book) {
      return !book.title().isBlank();
    }
  }

  interface Books extends DelegatingCollection<Book, Books>, Titled {
    Optional<Book> findByTitle(String title);
  }

  /** Narrow, and with methods that would pass for a bean's getters. */
  interface Shelf extends Titled {
    boolean isEmpty();

    Book getFirst();
  }

  static final Book AMBER = new Book(1, "Amber");
  static final Book BIRCH = new Book(2, "Birch");
  static final Book BLANK = new Book(9, "");

  static final String A = "{'id':1,'title':'Amber'}";
  static final String B = "{'id':2,'title':'Birch'}";
  static final String X = "{'id':9,'title':''}";

  private Library() {}

  static String array(String... elements) {
    return "[" + String.join(",", elements) + "]";
  }

  static Books books(Book... books) {
    return DelegatingCollection.copyOf(Books.class, List.of(books));
  }

  static Shelf shelf(Book... books) {
    return DelegatingCollection.copyOf(Shelf.class, List.of(books));
  }
}
