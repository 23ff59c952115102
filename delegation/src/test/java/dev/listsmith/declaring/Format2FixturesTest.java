package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.declaring.StoredTypes.Annotated;
import dev.listsmith.declaring.StoredTypes.Archives;
import dev.listsmith.declaring.StoredTypes.Diary;
import dev.listsmith.declaring.StoredTypes.Generic;
import dev.listsmith.declaring.StoredTypes.Narrow;
import dev.listsmith.declaring.StoredTypes.Player;
import dev.listsmith.declaring.StoredTypes.Shelf;
import dev.listsmith.declaring.StoredTypes.Team;
import dev.listsmith.query.QueryException;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link Format2Writer} wrote with release 1.1 opens whole, and is guarded as it was. */
class Format2FixturesTest {
  private static final Book PADDED = new Book(4, " Dawn ", null, 2002);

  /** So release 1.1 can also read what this one writes. */
  @Test
  void thisReleaseWritesTheSameBytes() throws Exception {
    for (Map.Entry<String, Object> each : Format2Writer.byName().entrySet()) {
      assertThat(Streams.write(each.getValue()))
          .as(each.getKey())
          .isEqualTo(bytesOf(each.getKey()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "copy",
        "wrapped",
        "wrapped-linked",
        "wrapped-lazily",
        "before-add",
        "unique",
        "index",
        "queryable",
        "lenient",
        "thread-safe",
        "lock-with-copy"
      })
  void aWholeCollectionKeepsTheRulesOfItsType(String name) throws Exception {
    Archive books = stored(name);
    assertThat(books).containsExactly(A, B, C);
    assertGuarded(books);
    assertBreaks("there are two books or more", books::clear);
    books.add(D);
    assertThat(books).containsExactly(A, B, C, D);
  }

  @ParameterizedTest
  @ValueSource(strings = {"result", "sub-list"})
  void aPartNeedNotMeetTheRulesOfTheWhole(String name) throws Exception {
    Archive books = stored(name);
    books.revalidate();
    assertGuarded(books);
    assertThat(books).containsExactly(B);
  }

  @Test
  void anEmptyResultMustMeetThemOnceItChanges() throws Exception {
    Archive books = stored("empty-result");
    assertBreaks("there are two books or more", () -> books.add(A));
    assertThat(books).isEmpty();
  }

  @Test
  void aReversedViewKeepsItsOrder() throws Exception {
    Archive books = stored("reversed");
    assertGuarded(books);
    books.add(D);
    assertThat(books).containsExactly(C, B, A, D);
  }

  @Test
  void whatWasReadOnlyStaysSo() throws Exception {
    Archive whole = stored("read-only");
    Archive result = stored("read-only-result");
    assertUnsupported(() -> whole.add(D));
    assertUnsupported(() -> result.add(D));
    assertThat(whole).containsExactly(A, B, C);
    assertThat(result).containsExactly(B);
    assertGuarded(result.copy());
  }

  @Test
  void aFactorysRulesAndKeysComeBack() throws Exception {
    Archive modern = stored("require");
    assertBreaks("modern", () -> modern.add(B));
    assertThat(modern).containsExactly(A, C);

    Archive keyed = stored("unique");
    assertBreaks("unique title", () -> keyed.add(new Book(7, "Amber", "crime", 1999)));
    assertBreaks("unique genre and year", () -> keyed.add(new Book(7, "Twin", "sf", 2005)));
    assertThat(keyed.add(new Book(7, "Twin", "sf", 2001))).isTrue();
  }

  @Test
  void aFactorysHookComesBack() throws Exception {
    Archive books = stored("before-add");
    books.add(PADDED);
    assertThat(books).containsExactly(A, B, C, D);
  }

  @Test
  void aListenerComesBackButNotOnAResult() throws Exception {
    List<Object> graph = stored("after-change");
    ((Archive) graph.get(1)).add(D);
    ((Archive) graph.get(2)).add(C);
    assertThat(((Diary) graph.get(0)).heard).containsExactly("added [#4], removed []");
    assertThat((Archive) graph.get(1)).containsExactly(A, B, C, D);
    assertThat((Archive) graph.get(2)).containsExactly(A, B, C);
  }

  @Test
  void theSettingsOfQueriesComeBack() throws Exception {
    Archive limited = stored("queryable");
    assertThat(limited.call("countByGenreAndYear", "sf", 2003)).isEqualTo(1L);
    assertThatThrownBy(() -> limited.call("countByTitle", "Amber"))
        .isInstanceOf(QueryException.class);

    Archive lenient = stored("lenient");
    assertThat(lenient.call("countByPages", 1)).isEqualTo(0L);

    Archive indexed = stored("index");
    assertThat(indexed.call("countByGenre", "sf")).isEqualTo(2L);
    assertThat(Streams.write(indexed)).isEqualTo(bytesOf("index"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"thread-safe", "lock-with-copy"})
  void aThreadSafeCollectionStillIteratesOverASnapshot(String name) throws Exception {
    Archive books = stored(name);
    Iterator<Book> earlier = books.iterator();
    books.add(D);
    assertThat(earlier).toIterable().containsExactly(A, B, C);
  }

  @Test
  void theConstructorGetsItsLastArguments() throws Exception {
    Shelf shelf = stored("arguments");
    assertThat(shelf.label).isNull();
    shelf.add(D);
    assertBreaks("the books fit", () -> shelf.add(X));
    assertThat(shelf).containsExactly(A, B, C, D);
  }

  @Test
  void allSettingsComeBackTogether() throws Exception {
    List<Object> graph = stored("every-setting");
    Shelf shelf = (Shelf) graph.get(1);
    assertBreaks("modern", () -> shelf.add(B));
    assertBreaks("unique year", () -> shelf.add(new Book(7, "Twin", "sf", 2005)));
    shelf.add(PADDED);
    assertBreaks("the books fit", () -> shelf.add(new Book(7, "Late", "sf", 2020)));
    assertThat(shelf).containsExactly(A, C, D);
    assertThat(shelf.label).isEqualTo("new");
    assertThat(shelf.respondsTo("countByTitle")).isFalse();
    assertThat(shelf.call("countByPages", 1)).isEqualTo(0L);
    assertThat(((Diary) graph.get(0)).heard).containsExactly("added [#4], removed []");
  }

  @Test
  void theAnnotationsOfATypeApplyAndItsHookDoesNotRunAgain() throws Exception {
    Annotated books = stored("annotated");
    assertThat(books.titles()).containsExactly("Amber!", "Birch!", "Cedar!");
    assertBreaks(
        "unique title, ignoring case", () -> books.add(new Book(7, "AMBER", "crime", 1999)));
    assertBreaks("unique genre and year", () -> books.add(new Book(7, "Twin", "sf", 2005)));
    assertUnsupported(() -> books.remove(0));
    assertUnsupported(() -> books.replaceAll(book -> book));
    books.saveByTitle(new Book(7, "BIRCH", "crime", 2001));
    assertThat(books.titles()).containsExactly("Amber!", "BIRCH!", "Cedar!");
    assertThat(books.lookup("BIRCH!").map(Book::id)).contains(7);
  }

  @Test
  void aTypeNeedNotBeAList() throws Exception {
    Narrow books = stored("narrow");
    assertBreaks("unique id", () -> books.add(A));
    assertThat(books).containsExactly(A, B, C);

    Narrow empty = stored("empty");
    empty.add(A);
    assertBreaks("unique id", () -> empty.add(A));
    assertThat(empty).containsExactly(A);
  }

  @Test
  void aGenericTypeKeepsItsElementClass() throws Exception {
    Generic<Book> books = stored("generic");
    assertThat(books).containsExactly(A, B, C);
    assertThat(books.countByGenre("sf")).isEqualTo(2);
  }

  @Test
  void collectionsInACollectionKeepTheirRulesAndWhatTheyShare() throws Exception {
    Archives all = stored("nested");
    all.forEach(Format2FixturesTest::assertGuarded);
    assertThat(all).isEqualTo(List.of(List.of(A, B, C), List.of(A, D), List.of(A, B, C)));
    assertThat(all.get(2)).isSameAs(all.get(0));
    assertThat(all.get(1).get(0)).isSameAs(all.get(0).get(0));
  }

  @Test
  void elementsStillReferToTheirHolder() throws Exception {
    Team team = stored("circular");
    assertThat(team.players).containsExactly(new Player("Ann", team), new Player("Bob", team));
    assertBreaks("unique name", () -> team.players.add(new Player("Ann", team)));
  }

  @Test
  void whatRelease10StoredStaysExcusedAndNothingElseIs() throws Exception {
    Map<String, List<Integer>> amounts =
        Map.of(
            "waived", List.of(7, -1, 8, -2),
            "waived-in-part", List.of(-1, 9, -2),
            "waived-result", List.of(-1, -2),
            "waived-read-only", List.of(7, -1, 8, -2));
    for (Map.Entry<String, List<Integer>> each : amounts.entrySet()) {
      Ledger ledger = stored(each.getKey());
      ledger.revalidate();
      assertThat(ledger).isEqualTo(each.getValue());
      assertBreaks("an amount is positive", () -> ledger.copy().set(0, -3));
      assertBreaks("there are three amounts at most", () -> ledger.copy().addAll(List.of(1, 2)));
    }
  }

  private static byte[] bytesOf(String name) throws IOException {
    return Streams.fixture(2, "release-1.1/" + name);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a wrong type fails the test
  private static <T> T stored(String name) throws IOException, ClassNotFoundException {
    return (T) Streams.read(bytesOf(name));
  }

  private static void assertGuarded(Archive books) {
    assertBreaks("a book has a title", () -> books.add(X));
    assertBreaks("unique id", () -> books.add(books.get(0)));
  }

  private static void assertBreaks(String rule, ThrowingCallable change) {
    assertThatThrownBy(change)
        .isInstanceOfSatisfying(
            InvariantViolationException.class, broken -> assertThat(broken.rule()).isEqualTo(rule));
  }

  private static void assertUnsupported(ThrowingCallable change) {
    assertThatThrownBy(change).isInstanceOf(UnsupportedOperationException.class);
  }
}
