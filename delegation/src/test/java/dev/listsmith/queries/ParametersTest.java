package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Refusals.assertRefused;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.E;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Sort;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  interface Books extends DelegatingCollection<Book, Books> {
    Books findByIdIn(int... ids);

    Books findByGenreIn(String[] genres);

    Books findByYearIn(Set<Long> years);

    Books findByTitleIn(Iterable<Optional<String>> titles);

    Books findByGenre(Optional<String> genre);

    Books findByYearLessThan(OptionalInt year);

    Books findByPriceBetween(int low, double high);

    Books findByTitle(Pattern pattern);

    Books findByTitle(Predicate<? super String> test);

    Books findByGenre(Class<?> type);

    Books findByTitleStartingWith(char initial);

    Books findByTitleEndingWith(CharSequence suffix);

    Books findByTitleMatches(String regex);

    Books findByTitleMatches(Pattern pattern);

    Books findByTitleRegexIgnoreCase(String regex);

    Books findAll(Sort first, Sort second);

    Books findAllByOrderByGenreDesc(Sort... more);

    Optional<Book> findByYearGreaterThan(int year, Sort order);
  }

  private final Books books = shelf(Books.class);

  @Test
  void inTakesVarargsAnArrayOrAnyIterable() {
    assertThat(books.findByIdIn(4, 2)).containsExactly(B, D);
    assertThat(books.findByIdIn()).isEmpty();
    assertThat(books.findByGenreIn(new String[] {null, "crime"})).containsExactly(B, D);
    assertThat(books.findByYearIn(Set.of(2003L))).containsExactly(C);
    assertThat(books.findByTitleIn(List.of(Optional.of("Dawn")))).containsExactly(D);
  }

  @Test
  void anOptionalArgumentIsItsContentOrNull() {
    assertThat(books.findByGenre(Optional.of("crime"))).containsExactly(B);
    assertThat(books.findByGenre(Optional.empty())).containsExactly(D);
    assertThat(books.findByYearLessThan(OptionalInt.of(2002))).containsExactly(B);
  }

  @Test
  void anyNumberFitsAnyNumberAndAnyTextFitsText() {
    assertThat(books.findByPriceBetween(20, 39.5)).containsExactly(B, C);
    assertThat(books.findByTitleStartingWith('C')).containsExactly(C);
    assertThat(books.findByTitleEndingWith(CharBuffer.wrap("r"))).containsExactly(A, C);
  }

  @Test
  void anEqualitySearchesForAPatternAsksAPredicateAndTestsAClass() {
    assertThat(books.findByTitle(Pattern.compile("[aw]"))).containsExactly(C, D);
    assertThat(books.findByTitle(title -> title.length() == 4)).containsExactly(D);
    assertThat(books.findByGenre(CharSequence.class)).containsExactly(A, B, C);
    assertThat(books.findByGenre(Number.class)).isEmpty();
  }

  @Test
  void aRegexStringMatchesTheWholeValueAndAPatternAnyPart() {
    assertThat(books.findByTitleMatches("e.")).isEmpty();
    assertThat(books.findByTitleMatches(".*e.")).containsExactly(A);
    assertThat(books.findByTitleMatches(Pattern.compile("e."))).containsExactly(A, C);
    assertThat(books.findByTitleRegexIgnoreCase("d\\S+")).containsExactly(D);
  }

  @Test
  void trailingSortsApplyAfterOrderBy() {
    assertThat(books.findAllByOrderByGenreDesc()).containsExactly(A, C, B, D);
    assertThat(books.findAllByOrderByGenreDesc(Sort.asc("year"))).containsExactly(C, A, B, D);
    assertThat(books.findAll(Sort.asc("genre"), Sort.desc("id"))).containsExactly(D, B, C, A);
    assertThat(books.findByYearGreaterThan(2001, Sort.asc("year"))).contains(D);
  }

  @Test
  void anArgumentThatCannotBeMeantIsRefused() {
    assertRefused(
        () -> books.findByYearLessThan(OptionalInt.empty()),
        "findByYearLessThan: LessThan needs an argument for year, found null.");
    assertRefused(
        () -> books.findByTitleEndingWith(null),
        "findByTitleEndingWith: EndingWith needs an argument for title, found null.");
    assertRefused(
        () -> books.findByYearIn(null),
        "findByYearIn: In needs a collection or an array for year, found null.");
    assertRefused(
        () -> books.findByTitleMatches("("),
        "findByTitleMatches: \"(\" is not a regular expression: Unclosed group.");
    assertRefused(() -> books.findAll(Sort.asc("id"), null), "findAll: a Sort is null.");
    assertRefused(
        () -> books.findByYearGreaterThan(0, Sort.asc("yaer")),
        "findByYearGreaterThan: Book has no property \"yaer\". Did you mean \"year\"?");
  }

  @Test
  void aPredicateThatChangesTheCollectionIsCaught() {
    assertThatThrownBy(() -> books.findByTitle(title -> books.add(E)))
        .isInstanceOfAny(IllegalStateException.class, ConcurrentModificationException.class);
  }

  record Post(String title, int likes, List<String> tags, Object extra) {}

  interface WrongParameters extends List<Post> {
    int countAll(int spare);

    int countByExtraStartingWith(int prefix);

    int countByLikes(Predicate<String> test);

    int countByLikes(String likes);

    int countByLikesBetween(int low, String high);

    int countByLikesIn(List<String> likes);

    int countByLikesIn(int likes);

    int countByLikesLessThan(Pattern likes);

    int countByTagsContaining(int tag);

    int countByTitleAndLikes(String title);

    int countByTitleContaining(Pattern part);

    int countByTitleLike(Pattern pattern);

    int countByTitleMatches(char regex);
  }

  @Test
  void parametersAreCheckedForNumberAndType() {
    assertFaults(
        WrongParameters.class,
        "countAll(int): the name takes no arguments, found 1.",
        "countByExtraStartingWith(int): StartingWith needs text for extra, found int.",
        "countByLikes(Predicate): Equals needs int for likes, found Predicate<String>.",
        "countByLikes(String): Equals needs int for likes, found String.",
        "countByLikesBetween(int, String): Between needs int for likes, found String.",
        "countByLikesIn(List): In needs a collection, an array or varargs of int for likes, found List<String>.",
        "countByLikesIn(int): In needs a collection, an array or varargs of int for likes, found int.",
        "countByLikesLessThan(Pattern): LessThan needs int for likes, found Pattern.",
        "countByTagsContaining(int): Containing needs String for tags, found int.",
        "countByTitleAndLikes(String): Equals needs 1 argument for title and Equals needs 1 argument for likes, found 1.",
        "countByTitleContaining(Pattern): Containing needs String for title, found Pattern.",
        "countByTitleLike(Pattern): Like needs text for title, found Pattern.",
        "countByTitleMatches(char): Matches needs text for title, found char.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          findByLikesLike      | Like needs text, but likes is of type int.
          findByLikesContains  | Containing needs text, a collection or an array, but likes is of type int.
          findByLikesEmpty     | Empty needs text, a collection, a map or an array, but likes is of type int.
          findByTitleTrue      | True needs a boolean, but title is of type String.
          findByTagsLessThan   | LessThan needs a number or a Comparable, but tags is of type List<String>.
          findAllOrderByTags   | tags has no order: its type List<String> is not Comparable. Name a property of it instead.
          """)
  void anOperatorMustFitItsProperty(String name, String reason) {
    assertCallRefused(QueryableList.factory(Post.class).create(), name, reason);
  }

  interface Posts extends List<Post> {
    int countByTagsContaining(String tag);

    int countByTitleMatches(Object regex);
  }

  @Test
  void aCollectionMayContainNullButARegexMustBeOne() {
    Posts posts =
        DelegatingCollection.copyOf(
            Posts.class,
            List.of(
                new Post("a", 0, Arrays.asList("x", null), 0),
                new Post("b", 0, List.of("x"), 0),
                new Post("c", 0, null, 0)));

    assertThat(posts.countByTagsContaining(null)).isEqualTo(1);
    assertRefused(
        () -> posts.countByTitleMatches(5),
        "countByTitleMatches: Matches needs a String or a Pattern for title, found Integer 5.");
  }
}
