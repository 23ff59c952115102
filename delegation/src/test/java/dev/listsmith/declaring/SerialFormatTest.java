package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static dev.listsmith.declaring.Book.X;
import static dev.listsmith.declaring.Streams.fixture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The fixtures are what each format's release wrote. Every later one must read them as they are.
 */
class SerialFormatTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aPlainCollectionKeepsItsRules(int format) throws Exception {
    Archive books = (Archive) Streams.read(fixture(format, "plain"));
    assertThatThrownBy(() -> books.add(X)).isInstanceOf(InvariantViolationException.class);
    books.add(D);
    assertThat(books).containsExactly(A, B, C, D);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void settingsComeBack(int format) throws Exception {
    Archive books = (Archive) Streams.read(fixture(format, "settings"));
    assertThat(books).containsExactly(A, C);
    assertThatThrownBy(() -> books.add(B)).hasMessageContaining("a book is modern");
    assertThatThrownBy(() -> books.add(new Book(7, "Twin", "sf", 2005)))
        .hasMessageContaining("unique year");
    assertThat(books.respondsTo("countByTitle")).isFalse();
    assertThat(books.call("countByPages", 1)).isEqualTo(0L);
    assertThat(books.getClass().getName()).endsWith("$ListsmithLocking");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aResultNeedNotMeetTheRulesOfTheWhole(int format) throws Exception {
    assertThat((Archive) Streams.read(fixture(format, "result"))).containsExactly(B);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aReadOnlyCollectionStaysSo(int format) throws Exception {
    Archive books = (Archive) Streams.read(fixture(format, "read-only"));
    assertThat(books).containsExactly(A, B, C);
    assertThatThrownBy(() -> books.add(D)).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void thisReleaseWritesFormat2() throws Exception {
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
    assertThat(Streams.write(books)).isEqualTo(fixture(2, "plain"));
    assertThat(Streams.write(withSettings)).isEqualTo(fixture(2, "settings"));
    assertThat(Streams.write(books.filter(B::equals))).isEqualTo(fixture(2, "result"));
    assertThat(Streams.write(books.readOnly())).isEqualTo(fixture(2, "read-only"));
  }

  @Test
  void aLaterFormatIsRefused() throws Exception {
    assertInvalid(
        Streams.replace(fixture(2, "plain"), "xp\0\0\0\2\0\0", "xp\0\0\0\3\0\0"),
        "This collection is in format 3, and this release of Listsmith reads formats 1 to 2.");
  }

  @Test
  void anUnknownSettingIsRefusedAndNotDropped() throws Exception {
    assertInvalid(
        Streams.replace(fixture(1, "settings"), "UNIQUE", "SORTED"),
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
}
