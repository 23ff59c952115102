package dev.listsmith.samples.hibernate;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.util.List;
import java.util.Optional;

/** The books of one library. */
@Unique("id")
@Unique("title")
public interface Books extends DelegatingCollection<Book, Books> {
  @Invariant("a book has a title")
  static boolean hasTitle(Book book) {
    return !book.getTitle().isBlank();
  }

  Optional<Book> findById(Long id);

  Book getByTitle(String title);

  Books findByGenreOrderByTitleDesc(String genre);

  int deleteByGenre(String genre);

  List<String> titles();
}
