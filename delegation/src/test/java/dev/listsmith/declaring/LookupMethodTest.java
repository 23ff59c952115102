package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Lookup;
import dev.listsmith.LookupBy;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LookupMethodTest {
  @LookupBy("title")
  interface ByTitle extends Iterable<Book> {}

  @LookupBy("genre")
  interface Books extends ByTitle {
    @Lookup
    Book amber();

    @Lookup("crime")
    Optional<Book> thriller();

    @Lookup("amber")
    Optional<Book> inTheWrongCase();

    @Lookup
    boolean birch();
  }

  @Test
  void aKeyIsExactIfGivenAndOtherwiseTheNameInAnyCase() {
    Books books = DelegatingCollection.copyOf(Books.class, List.of(A, B));
    assertThat(books.amber()).isEqualTo(A);
    assertThat(books.thriller()).contains(B);
    assertThat(books.inTheWrongCase()).isEmpty();
    assertThat(books.birch()).isTrue();
  }

  @Test
  void aMissingElementIsNullEmptyOrFalse() {
    Books books = DelegatingCollection.copyOf(Books.class, List.of(C));
    assertThat(books.amber()).isNull();
    assertThat(books.thriller()).isEmpty();
    assertThat(books.birch()).isFalse();
  }
}
