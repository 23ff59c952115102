package dev.listsmith.declaring;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.io.Serializable;
import java.util.function.Predicate;

/** The type in the fixtures of the serialized form, which name it: do not rename or move it. */
@Unique("id")
interface Archive extends DelegatingCollection<Book, Archive>, Serializable {
  @Invariant("a book has a title")
  static boolean hasTitle(Book book) {
    return !book.title().isBlank();
  }

  @Invariant("there are two books or more")
  default boolean hasTwo() {
    return size() >= 2;
  }

  enum Modern implements Predicate<Book> {
    BOOKS;

    @Override
    public boolean test(Book book) {
      return book.year() > 2001;
    }
  }
}
