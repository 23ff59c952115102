package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.numbered;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.LookupBy;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The methods of {@code DelegatingCollection} that read. */
@SuppressWarnings("UnnecessaryLambda") // the predicates are arguments, and are combined
class ResultsTest {
  private static final Predicate<Book> SF = book -> "sf".equals(book.genre());
  private static final Predicate<Book> CHEAP = book -> book.price() < 25;
  private static final Predicate<Book> OLD = book -> book.year() < 2003;

  @LookupBy("genre")
  interface Genres extends DelegatingCollection<Book, Genres> {}

  private final Books books = shelf();

  @Test
  void filtersKeepListOrder() {
    assertThat(books.filter(SF)).containsExactly(A, C);
    assertThat(books.reject(SF)).containsExactly(B, D);
    assertThat(books.filterAll(SF, CHEAP)).containsExactly(A);
    assertThat(books.filterAll(CHEAP, OLD, SF.negate())).containsExactly(B);
    assertThat(books.filterAll(List.of())).isEqualTo(ABCD);
    assertThat(books.filterAny(SF, CHEAP)).containsExactly(A, B, C);
    assertThat(books.filterAny(SF, CHEAP, OLD)).isEqualTo(ABCD);
    assertThat(books.filterAny(List.of())).isEmpty();
  }

  @Test
  void aFilterMayKeepMany() {
    assertThat(factory().copyOf(numbered(100)).filter(book -> book.id() < 70))
        .isEqualTo(numbered(70));
  }

  @Test
  void conditionsAndSortsGiveTheDeclaredType() {
    assertThat(books.where(Condition.eq("genre", "sf"))).containsExactly(A, C);
    assertThat(books.where(Condition.eq("genre", "sf"), Condition.lt("year", 2005)))
        .containsExactly(C);
    assertThat(books.where(Map.of("year", 2001))).containsExactly(B);
    assertThat(books.orderBy(Sort.desc("year"))).containsExactly(A, C, D, B);
    assertThat(books.sorted(BY_YEAR)).containsExactly(B, D, C, A);
    assertThat(books).isEqualTo(ABCD);
  }

  @Test
  void limitAndSkipStopAtTheEnds() {
    assertThat(books.limit(0)).isEmpty();
    assertThat(books.limit(3)).containsExactly(A, B, C);
    assertThat(books.limit(5)).isEqualTo(ABCD);
    assertThat(books.skip(1)).containsExactly(B, C, D);
    assertThat(books.skip(5)).isEmpty();
    assertRefused(
        books,
        () -> books.limit(-1),
        IllegalArgumentException.class,
        "limit needs 0 or more, found -1.");
    assertRefused(
        books,
        () -> books.skip(-1),
        IllegalArgumentException.class,
        "skip needs 0 or more, found -1.");
  }

  @Test
  void setOperationsKeepListOrder() {
    assertThat(books.minus(List.of(C, A, E))).containsExactly(B, D);
    assertThat(books.intersect(List.of(C, A, E))).containsExactly(A, C);
    assertThat(QueryableList.copyOf(Book.class, List.of(B, A, B)).distinct()).containsExactly(B, A);
  }

  @Test
  void groupsComeInOrderOfFirstAppearance() {
    Map<String, Books> groups = books.groupBy(Book::genre);

    assertThat(groups.keySet()).containsExactly("sf", "crime", null);
    assertThat(groups.get("sf").findByYear(2003)).containsExactly(C);
    assertThat(books.countBy(Book::genre))
        .containsExactly(entry("sf", 2L), entry("crime", 1L), entry(null, 1L));
  }

  @Test
  void mapAndOfTypeGivePlainLists() {
    assertThat(books.map(Book::genre)).containsExactly("sf", "crime", "sf", null);
    assertThat(QueryableList.copyOf(Number.class, List.of(1, 2L, 3)).ofType(Integer.class))
        .containsExactly(1, 3);
  }

  @Test
  void singleElementsAreOptional() {
    assertThat(books.first()).contains(A);
    assertThat(books.last()).contains(D);
    assertThat(books.at(-4)).contains(A);
    assertThat(books.at(-5)).isEmpty();
    assertThat(books.at(4)).isEmpty();
    assertThat(books.find(OLD)).contains(B);
    assertThat(books.find(SF.and(OLD))).isEmpty();
  }

  @Test
  void lookUpsUseTheDeclaredKeys() {
    Genres genres = DelegatingCollection.copyOf(Genres.class, ABCD);

    assertThat(genres.lookup("sf")).contains(A);
    assertThat(genres.lookupAll("sf")).containsExactly(A, C);
  }

  @Test
  void aNullArrayOfArgumentsIsOneNull() {
    assertThat(books.call("findByGenre", (Object[]) null)).isEqualTo(List.of(D));
    assertThat(books.explain("findByGenre", (Object[]) null))
        .isEqualTo(books.explain("findByGenre", "sf"))
        .isNotEmpty();
    assertThat(books.respondsTo("countByYear")).isTrue();
    assertThat(books.respondsTo("countByColour")).isFalse();
  }
}
