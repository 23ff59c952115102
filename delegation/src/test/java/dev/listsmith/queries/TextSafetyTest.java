package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Condition;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and paths may come from a web request. */
class TextSafetyTest {
  static final class Pile {
    private final Deque<String> cards = new ArrayDeque<>(List.of("ace", "two"));
    private final AtomicInteger visits = new AtomicInteger();

    public Deque<String> cards() {
      return cards;
    }

    public AtomicInteger getVisits() {
      return visits;
    }

    public String pop() {
      return cards.pop();
    }

    public String top() {
      return cards.peek();
    }

    public Object getKind() {
      return Pile.class;
    }

    public static String getSecret() {
      return "static";
    }
  }

  private final Pile pile = new Pile();
  private final QueryableList<Pile> piles = QueryableList.copyOf(Pile.class, List.of(pile));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class",
        "getClass",
        "class.name",
        "hashCode",
        "secret",
        "pop",
        "top",
        "cards.pop",
        "cards.poll",
        "cards.first",
        "cards.class",
        "visits.andIncrement",
        "visits.incrementAndGet",
        "kind.name",
        "kind.classLoader"
      })
  void textReachesNothingButProperties(String path) {
    String words =
        Arrays.stream(path.split("\\.", -1))
            .map(step -> Character.toUpperCase(step.charAt(0)) + step.substring(1))
            .collect(Collectors.joining("_"));

    assertThat(
            List.<ThrowingCallable>of(
                () -> piles.where(Condition.isNull(path)),
                () -> piles.where(Map.of(path, "x")),
                () -> piles.filter(Condition.isNull(path)),
                () -> piles.orderBy(Sort.asc(path)),
                () -> piles.call("findAll", Sort.asc(path)),
                () -> piles.call("findAllBy" + words + "Null"),
                () -> piles.call("groupBy" + words),
                () -> piles.call(path + "s")))
        .allSatisfy(way -> assertThatThrownBy(way).isExactlyInstanceOf(QueryException.class));
    assertThat(
            QueryableList.factory(Pile.class)
                .lenient()
                .copyOf(piles)
                .where(Condition.isNotNull(path)))
        .isEmpty();
    assertThat(pile.cards()).containsExactly("ace", "two");
    assertThat(pile.getVisits()).hasValue(0);
  }

  @Test
  void theRefusalOfAnAccessorSaysHowToAllowIt() {
    assertCallRefused(
        piles,
        "findByTop",
        "Pile has no property \"top\" that text may read: it is not a record component, a getter, a public field or named like a field."
            + " If it is safe to call, list it in the factory's queryable(...).",
        "ace");
  }

  interface Piles extends DelegatingCollection<Pile, Piles> {
    int countByTop(String card);
  }

  @Test
  void codeMayNameAnyAccessor() {
    assertThat(DelegatingCollection.copyOf(Piles.class, piles).countByTop("ace")).isEqualTo(1);
  }

  interface Dealer {
    String name();

    String deal();
  }

  record House(String name, Deque<String> cards) implements Dealer {
    @Override
    public String deal() {
      return cards.pop();
    }
  }

  @Test
  void anAbstractAccessorIsJudgedOnEachElementsClass() {
    House house = new House("north", pile.cards());
    QueryableList<Dealer> dealers = QueryableList.copyOf(Dealer.class, List.of(house));

    assertThat(dealers.call("names")).isEqualTo(List.of("north"));
    assertThatThrownBy(() -> dealers.call("deals")).isExactlyInstanceOf(QueryException.class);
    assertThat(house.cards()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deleteAll", "deleteByGenreNull", "remove_all_by_genre_null"})
  void aCallRefusesADelete(String name) {
    QueryableList<Book> books = shelf();

    assertCallRefused(
        books,
        name,
        "a call by name never changes the collection. Declare the method, and call it directly.");
    assertThat(books).containsExactly(A, B, C, D);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clear", "removeFirst", "remove", "add", "revalidate", "getClass"})
  void aCallReachesNoMethodOfTheList(String name) {
    QueryableList<Book> books = shelf();

    assertThatThrownBy(() -> books.call(name)).isExactlyInstanceOf(QueryException.class);
    assertThatThrownBy(() -> books.call(name, A)).isExactlyInstanceOf(QueryException.class);
    assertThat(books).containsExactly(A, B, C, D);
  }

  interface Books extends DelegatingCollection<Book, Books> {
    Books findByTitleMatches(String regex);
  }

  @Test
  void throughACallARegexMustBeCompiledEvenForADeclaredFinder() {
    Books books = shelf(Books.class);
    String reason =
        "a regular expression for title must be a compiled Pattern here, since text could take exponential time.";

    assertCallRefused(books, "findByTitleMatches", reason, "A.*");
    assertCallRefused(books, "findByIdAndTitleNotRegex", reason, 1, "A.*");
    assertThat(books.call("findByTitleMatches", Pattern.compile("^A"))).isEqualTo(List.of(A));
  }
}
