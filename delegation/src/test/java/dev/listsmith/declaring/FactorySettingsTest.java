package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.X;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.BeforeAdd;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FactorySettingsTest {
  interface Books extends DelegatingCollection<Book, Books> {
    @Invariant("a book has a title")
    static boolean hasTitle(Book book) {
      return !book.title().isBlank();
    }

    @BeforeAdd
    static Book trimmed(Book book) {
      return book.title().equals("Amber ") ? A : book;
    }
  }

  private final CollectionFactory<Book, Books> plain = factory(Books.class);

  @Test
  void aSettingLeavesTheFactoryThatItCameFromAsItWas() {
    List<Change<Book>> changes = new ArrayList<>();
    Books before = plain.create();
    CollectionFactory<Book, Books> strict =
        plain
            .require(book -> book.year() > 2004, "recent")
            .beforeAdd(book -> A)
            .afterChange(changes::add)
            .unique("genre")
            .queryable("id")
            .threadSafe();
    assertThat(strict.copyOf(List.of(B))).containsExactly(A);
    for (Books books : List.of(before, plain.create(), DelegatingCollection.create(Books.class))) {
      books.addAll(List.of(A, C));
      assertThat(books.call("countByGenre", "sf")).isEqualTo(2L);
    }
    assertThat(changes).isEmpty();
  }

  @Test
  void anArrayThatWasGivenIsCopied() {
    String[] paths = {"genre"};
    CollectionFactory<Book, Books> factory = plain.unique(paths).queryable(paths);
    paths[0] = "id";
    assertThatThrownBy(() -> factory.copyOf(List.of(A, C))).hasMessageContaining("unique genre");
    assertThat(factory.copyOf(List.of(A)).respondsTo("countByGenre")).isTrue();

    Object[] arguments = {"top", 1};
    CollectionFactory<Book, ConstructorTest.Shelf> shelves =
        factory(ConstructorTest.Shelf.class).arguments(arguments);
    arguments[0] = "low";
    assertThat(shelves.create().label).isEqualTo("top");
  }

  @Test
  void rulesAndHooksComeAfterTheTypesOwnInTheOrderGiven() {
    List<String> seen = new ArrayList<>();
    Books books =
        plain
            .require(book -> seen.add("first rule"), "first")
            .require(book -> !seen.add("second rule"), "second")
            .beforeAdd(book -> seen.add(book.title()) ? book : B)
            .create();
    assertThatThrownBy(() -> books.add(new Book(1, "Amber ", "sf", 2005)))
        .hasMessage("Books: the rule \"second\" is broken by #1.");
    assertThat(seen).containsExactly("Amber", "first rule", "second rule");
    assertThatThrownBy(() -> books.add(X))
        .hasMessage("Books: the rule \"a book has a title\" is broken by #9.");
  }

  @Test
  void eachCallOfUniqueAddsOneKey() {
    assertThat(plain.unique("genre", "year").copyOf(List.of(A, C))).hasSize(2);
    assertThatThrownBy(() -> plain.unique("year").unique("genre").copyOf(List.of(A, C)))
        .hasMessageContaining("unique genre");
  }

  @Test
  void aListenerIsToldWhatChanged() {
    List<Change<Book>> changes = new ArrayList<>();
    plain.afterChange(changes::add).copyOf(List.of(A)).set(0, B);
    assertThat(changes).singleElement().hasToString("added [#2], removed [#1]");
    assertThat(changes.get(0).added()).containsExactly(B);
    assertThat(changes.get(0).removed()).containsExactly(A);
  }

  @Test
  void factoriesOfOneTypeDoNotShareTheirQuerySettings() {
    List<CollectionFactory<Book, Books>> factories =
        List.of(
            plain.threadSafe(),
            plain.queryable(),
            plain.queryable("id"),
            plain.queryable("id").queryable("year"),
            plain.lenient());
    assertThat(factories)
        .map(CollectionFactory::create)
        .map(
            books ->
                Stream.of("Id", "Year", "Title", "Pages")
                    .filter(name -> books.respondsTo("countBy" + name))
                    .toList()
                    .toString())
        .containsExactly(
            "[Id, Year, Title]", "[]", "[Id]", "[Id, Year]", "[Id, Year, Title, Pages]");
  }

  static final class Crate {
    int weight;

    Crate(int weight) {
      this.weight = weight;
    }

    public int getWeight() {
      return weight;
    }
  }

  interface Crates extends DelegatingCollection<Crate, Crates> {
    boolean existsByWeight(int weight);
  }

  @Indexed("weight")
  interface IndexedCrates extends Crates {}

  @Test
  void aMutablePropertyIsIndexedOnlyWhereItWasPromisedNotToChange() {
    CollectionFactory<Crate, Crates> crates = factory(Crates.class);
    assertThat(findsAMutatedCrate(crates.threadSafe())).isTrue();
    assertThat(findsAMutatedCrate(crates.index("weight"))).isFalse();
    assertThat(findsAMutatedCrate(factory(IndexedCrates.class))).isFalse();
  }

  private static boolean findsAMutatedCrate(CollectionFactory<Crate, ? extends Crates> factory) {
    Crates crates = factory.copyOf(IntStream.range(0, 500).mapToObj(Crate::new).toList());
    assertThat(IntStream.range(0, 100)).allMatch(crates::existsByWeight);
    crates.get(0).weight = -1;
    return crates.existsByWeight(-1);
  }

  @Test
  void aPathIsCheckedWhenTheFirstCollectionIsMadeHoweverItIsMade() {
    CollectionFactory<Book, Books> faulty =
        plain.unique("tile").unique().index("yaer").queryable("gerne");
    assertRefused(
        faulty,
        "Books",
        "index: Book has no property \"yaer\". Did you mean \"year\"?",
        "queryable: Book has no property \"gerne\". Did you mean \"genre\"?",
        "unique: Book has no property \"tile\". Did you mean \"title\"?",
        "unique: it names no property. Name one, or remove it.");
    assertThatThrownBy(() -> faulty.wrap(List.of())).isInstanceOf(DefinitionException.class);
    assertThatThrownBy(() -> faulty.wrapLazily(List::of)).isInstanceOf(DefinitionException.class);
    assertThat(plain.create()).isEmpty();
  }

  @Test
  void wrapChecksWhatTheListHoldsAndWrapLazilyDoesNot() {
    assertThatThrownBy(() -> plain.wrap(List.of(X)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(plain.wrapLazily(() -> List.of(X))).containsExactly(X);
  }

  @Test
  void aLookupMustHaveAllItsAccess() {
    assertThat(plain.accessWith(MethodHandles.lookup()).copyOf(List.of(A))).containsExactly(A);
    assertRefused(
        plain.accessWith(MethodHandles.publicLookup()),
        "Books",
        "accessWith: this lookup has lost some of its access. Pass MethodHandles.lookup() itself.");
  }

  @Test
  void nullIsRefusedAtOnceAndByName() {
    assertNullRefused("type", () -> factory(null));
    assertNullRefused("element", () -> factory(Books.class, null));
    assertNullRefused("test", () -> plain.require(null, "rule"));
    assertNullRefused("rule", () -> plain.require(book -> true, null));
    assertNullRefused("hook", () -> plain.beforeAdd(null));
    assertNullRefused("listener", () -> plain.afterChange(null));
    assertNullRefused("paths", () -> plain.unique((String[]) null));
    assertNullRefused("path", () -> plain.queryable("id", null));
    assertNullRefused("path", () -> plain.index(null));
    assertNullRefused("lookup", () -> plain.accessWith(null));
    assertNullRefused("elements", () -> plain.copyOf(null));
    assertNullRefused("backing", () -> plain.wrap(null));
    assertNullRefused("backing", () -> plain.wrapLazily(null));
  }

  private static void assertNullRefused(String parameter, ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(NullPointerException.class).hasMessage(parameter);
  }
}
