package dev.listsmith.queries;

import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.E;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Sort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("UnnecessaryLambda") // predicates are what these methods combine
class CombinatorsTest {
  @Unique("id")
  interface Books extends DelegatingCollection<Book, Books> {}

  private static final Predicate<Book> SF = book -> "sf".equals(book.genre());
  private static final Predicate<Book> EARLY = book -> book.year() < 2004;
  private static final Predicate<Book> EVEN = book -> book.id() % 2 == 0;

  private final Books books = shelf(Books.class);

  @Test
  void filterAndRejectSplitTheElements() {
    assertThat(books.filter(SF)).containsExactly(A, C);
    assertThat(books.reject(SF)).containsExactly(B, D);
  }

  @Test
  void filterKeepsAnyNumberOfElements() {
    List<Integer> numbers = IntStream.range(0, 100).boxed().toList();

    assertThat(QueryableList.copyOf(Integer.class, numbers).filter(n -> n > 0))
        .isEqualTo(numbers.subList(1, 100));
  }

  @Test
  void filterAllNeedsEveryTest() {
    assertThat(books.filterAll(SF, EARLY)).containsExactly(C);
    assertThat(books.filterAll(SF.negate(), EARLY, book -> book.id() > 2)).containsExactly(D);
    assertThat(books.filterAll(List.of(EARLY, EVEN))).containsExactly(B, D);
    assertThat(books.filterAll(List.of())).containsExactly(A, B, C, D);
  }

  @Test
  void filterAnyNeedsOneTest() {
    assertThat(books.filterAny(EARLY.negate(), EVEN)).containsExactly(A, B, D);
    assertThat(books.filterAny(A::equals, B::equals, D::equals)).containsExactly(A, B, D);
    assertThat(books.filterAny(List.of(SF))).containsExactly(A, C);
    assertThat(books.filterAny(List.of())).isEmpty();
  }

  @Test
  void aLaterTestIsAskedOnlyIfItCanMatter() {
    Predicate<Book> noGenre = book -> book.genre() == null;

    assertThat(books.filterAll(noGenre.negate(), book -> book.genre().length() > 2))
        .containsExactly(B);
    assertThat(books.filterAny(noGenre, book -> book.genre().length() > 2)).containsExactly(B, D);
  }

  @Test
  void sortedIsStableAndLeavesTheCollectionAlone() {
    assertThat(books.sorted(Comparator.comparing(SF::test))).containsExactly(B, D, A, C);
    assertThat(books).containsExactly(A, B, C, D);
  }

  @Test
  void distinctKeepsTheFirstOfEqualElements() {
    assertThat(QueryableList.copyOf(Book.class, List.of(B, A, B, A)).distinct())
        .containsExactly(B, A);
  }

  @Test
  void limitAndSkipStopAtTheEnds() {
    assertThat(books.limit(0)).isEmpty();
    assertThat(books.limit(3)).containsExactly(A, B, C);
    assertThat(books.limit(9)).containsExactly(A, B, C, D);
    assertThat(books.skip(0)).containsExactly(A, B, C, D);
    assertThat(books.skip(3)).containsExactly(D);
    assertThat(books.skip(9)).isEmpty();
    assertThatThrownBy(() -> books.limit(-1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("limit needs 0 or more, found -1.");
    assertThatThrownBy(() -> books.skip(-1)).hasMessage("skip needs 0 or more, found -1.");
  }

  @Test
  void plusChecksWhatItAddsAndLeavesTheCollectionAlone() {
    assertThat(books.plus(List.of(E))).containsExactly(A, B, C, D, E);
    assertThatThrownBy(() -> books.plus(List.of(A)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(books).containsExactly(A, B, C, D);
  }

  @Test
  void minusAndIntersectKeepListOrder() {
    List<Object> others = Arrays.asList(D, null, "x", A, E);

    assertThat(books.minus(others)).containsExactly(B, C);
    assertThat(books.intersect(others)).containsExactly(A, D);
    assertThat(books.minus(books)).isEmpty();
  }

  @Test
  void groupsComeInOrderOfFirstAppearance() {
    Map<String, Books> groups = books.groupBy(Book::genre);

    assertThat(groups.keySet()).containsExactly("sf", "crime", null);
    assertThat(groups.get("sf")).containsExactly(A, C);
    assertThat(books.countBy(Book::genre))
        .containsExactly(entry("sf", 2L), entry("crime", 1L), entry(null, 1L));
  }

  @Test
  void mapAndOfTypeGivePlainLists() {
    assertThat(books.map(Book::genre)).containsExactly("sf", "crime", "sf", null);
    assertThat(QueryableList.copyOf(Number.class, List.of(1, 2.5, 3)).ofType(Integer.class))
        .containsExactly(1, 3);
  }

  @Test
  void firstLastAndFindAreEmptyWhenThereIsNone() {
    assertThat(books.first()).contains(A);
    assertThat(books.last()).contains(D);
    assertThat(books.find(EVEN)).contains(B);
    assertThat(books.limit(0).first()).isEmpty();
    assertThat(books.limit(0).last()).isEmpty();
    assertThat(books.find(E::equals)).isEmpty();
  }

  @Test
  void atCountsNegativeIndexesFromTheEnd() {
    assertThat(books.at(0)).contains(A);
    assertThat(books.at(3)).contains(D);
    assertThat(books.at(-1)).contains(D);
    assertThat(books.at(-4)).contains(A);
    assertThat(Stream.of(4, -5, Integer.MIN_VALUE, Integer.MAX_VALUE).map(books::at))
        .containsOnly(Optional.empty());
  }

  static Stream<UnaryOperator<Books>> derivations() {
    return Stream.of(
        books -> books.filter(book -> true),
        books -> books.reject(EVEN),
        books -> books.filterAll(SF, SF),
        books -> books.filterAny(SF, EVEN),
        books -> books.where(),
        books -> books.where(Map.of("genre", "sf")),
        books -> books.orderBy(Sort.asc("year")),
        books -> books.sorted(Comparator.comparing(Book::id)),
        Books::distinct,
        books -> books.limit(9),
        books -> books.skip(0),
        books -> books.plus(List.of()),
        books -> books.minus(List.of()),
        books -> books.intersect(books),
        books -> books.groupBy(Book::genre).get("sf"),
        books -> (Books) books.call("findAll"));
  }

  @ParameterizedTest
  @MethodSource("derivations")
  void eachResultIsAnIndependentSnapshotWithTheSameRules(UnaryOperator<Books> derive) {
    Books result = derive.apply(books);

    assertThatThrownBy(() -> result.add(A)).isInstanceOf(InvariantViolationException.class);
    result.set(0, E);
    assertThat(books).containsExactly(A, B, C, D);

    Books second = derive.apply(books);
    books.clear();
    assertThat(second).contains(A);
  }

  @ParameterizedTest
  @MethodSource("derivations")
  void eachResultOfAReadOnlyCollectionIsReadOnly(UnaryOperator<Books> derive) {
    Books result = derive.apply(books.readOnly());

    assertThatThrownBy(() -> result.add(E)).isInstanceOf(UnsupportedOperationException.class);
    assertThat(result.copy().add(E)).isTrue();
  }
}
