package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The fixtures are what the first release wrote. Every later one must read them as they are. */
class SerialFormatTest {
  @Test
  void aPlainCollectionKeepsItsRules() throws Exception {
    Archive books = (Archive) Streams.read(fixture("plain"));
    assertThatThrownBy(() -> books.add(X)).isInstanceOf(InvariantViolationException.class);
    books.add(D);
    assertThat(books).containsExactly(A, B, C, D);
  }

  @Test
  void settingsComeBack() throws Exception {
    Archive books = (Archive) Streams.read(fixture("settings"));
    assertThat(books).containsExactly(A, C);
    assertThatThrownBy(() -> books.add(B)).hasMessageContaining("a book is modern");
    assertThatThrownBy(() -> books.add(new Book(7, "Twin", "sf", 2005)))
        .hasMessageContaining("unique year");
    assertThat(books.respondsTo("countByTitle")).isFalse();
    assertThat(books.call("countByPages", 1)).isEqualTo(0L);
    assertThat(books.getClass().getName()).endsWith("$ListsmithLocking");
  }

  @Test
  void aResultNeedNotMeetTheRulesOfTheWhole() throws Exception {
    assertThat((Archive) Streams.read(fixture("result"))).containsExactly(B);
  }

  @Test
  void aReadOnlyCollectionStaysSo() throws Exception {
    Archive books = (Archive) Streams.read(fixture("read-only"));
    assertThat(books).containsExactly(A, B, C);
    assertThatThrownBy(() -> books.add(D)).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void thisReleaseStillWritesFormat1() throws Exception {
    Archive books = DelegatingCollection.copyOf(Archive.class, List.of(A, B, C));
    Archive withSettings =
        factory(Archive.class)
            .require(Archive.Modern.BOOKS, "a book is modern")
            .unique("year")
            .index("genre")
            .queryable("genre", "pages")
            .lenient()
            .threadSafe()
            .copyOf(List.of(A, C));
    assertThat(Streams.write(books)).isEqualTo(fixture("plain"));
    assertThat(Streams.write(withSettings)).isEqualTo(fixture("settings"));
    assertThat(Streams.write(books.filter(B::equals))).isEqualTo(fixture("result"));
    assertThat(Streams.write(books.readOnly())).isEqualTo(fixture("read-only"));
  }

  @Test
  void aLaterFormatIsRefused() throws Exception {
    assertInvalid(
        Streams.replace(fixture("plain"), "xp\0\0\0\1\0\0", "xp\0\0\0\2\0\0"),
        "This collection is in format 2, and this release of Listsmith reads format 1.");
  }

  @Test
  void anUnknownSettingIsRefusedAndNotDropped() throws Exception {
    assertInvalid(
        Streams.replace(fixture("settings"), "UNIQUE", "SORTED"),
        "No enum constant dev.listsmith.Settings.Kind.SORTED");
  }

  @Test
  void aSettingThatNoLongerFitsIsRefused() throws Exception {
    assertInvalid(
        Streams.replace(
            Streams.write(factory(Marked1.class).unique("title").create()), "title", "titel"),
        "Marked1 cannot be implemented:\n  unique: Book has no property \"titel\". Did you mean \"title\"?");
  }

  interface Marked1 extends List<Book>, Serializable {}

  interface Marked0 extends List<Book> {}

  @Test
  void aStreamCannotNameATypeThatIsNotSerializable() throws Exception {
    assertInvalid(
        Streams.replace(
            Streams.write(DelegatingCollection.create(Marked1.class)), "Marked1", "Marked0"),
        Marked0.class.getName() + " is not Serializable.");
  }

  private static void assertInvalid(byte[] bytes, String message) {
    assertThatThrownBy(() -> Streams.read(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage(message);
  }

  private static byte[] fixture(String name) throws IOException {
    try (InputStream in = SerialFormatTest.class.getResourceAsStream("format1/" + name + ".ser")) {
      return in.readAllBytes();
    }
  }
}
