package dev.listsmith.changes;

import com.google.common.collect.ImmutableList;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;

/** The books that most tests of changes share. */
final class Shelf {
  record Book(int id, String title, String genre, int year, int price) {
    @Override
    public String toString() {
      return id + ":" + title;
    }
  }

  @Unique("id")
  interface Books extends DelegatingCollection<Book, Books> {
    @Invariant("a book has a title")
    static boolean hasTitle(Book book) {
      return !book.title().isBlank();
    }

    Books findByGenre(String genre);

    Books findByYear(int year);

    Books findAllByOrderByYearAsc();

    Books deleteByGenre(String genre);
  }

  static final Book A = new Book(1, "Amber", "sf", 2005, 10);
  static final Book B = new Book(2, "Birch", "crime", 2001, 20);
  static final Book C = new Book(3, "Cedar", "sf", 2003, 30);
  static final Book D = new Book(4, "Dawn", null, 2002, 40);
  static final Book E = new Book(5, "Elm", "crime", 2010, 50);
  static final Book F = new Book(6, "Fir", "sf", 2011, 60);
  static final Book X = new Book(9, "", "sf", 2000, 1);
  static final ImmutableList<Book> ABCD = ImmutableList.of(A, B, C, D);
  static final Comparator<Book> BY_YEAR = Comparator.comparingInt(Book::year);
  static final String BLANK_TITLE = "Books: the rule \"a book has a title\" is broken by 9:.";

  private Shelf() {}

  static CollectionFactory<Book, Books> factory() {
    return DelegatingCollection.factory(Books.class);
  }

  static Books shelf() {
    return factory().copyOf(ABCD);
  }

  static Book book(int id, String title) {
    return new Book(id, title, "sf", 2000, 1);
  }

  @SuppressWarnings("JdkObsolete") // users have linked lists, so they must be wrapped well
  static <T> List<T> linked(List<T> elements) {
    return new LinkedList<>(elements);
  }

  /** Books with the ids from 0 up. */
  static List<Book> numbered(int count) {
    return IntStream.range(0, count).mapToObj(id -> book(id, "Old")).toList();
  }
}
