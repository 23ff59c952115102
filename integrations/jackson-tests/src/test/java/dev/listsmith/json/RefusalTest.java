package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BLANK;
import static dev.listsmith.json.Library.X;
import static dev.listsmith.json.Library.array;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.json.Json.Failure;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import dev.listsmith.json.Library.Titled;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest extends OnBothJacksons {
  record Room(List<Shelf> shelves, Books books) {}

  interface Pair extends DelegatingCollection<Book, Pair> {
    @Invariant("there are two")
    default boolean hasTwo() {
      return size() == 2;
    }
  }

  interface Picky extends Iterable<Book> {
    @Invariant("an id is even")
    static void requireEvenId(Book book) {
      if (book.id() % 2 != 0) {
        throw new IllegalStateException("Not " + book.title());
      }
    }
  }

  interface Misspelt extends DelegatingCollection<Book, Misspelt> {
    Optional<Book> findByTitel(String title);
  }

  interface NarrowAndMisspelt extends Titled {
    Optional<Book> findByTitel(String title);
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static class Tag {
    public int id;
  }

  interface Tags extends DelegatingCollection<Tag, Tags> {}

  record Post(Tag main, Tags tags) {}

  @Test
  void aBrokenRuleIsAMappingErrorAtTheElementCausedByTheViolation() {
    Failure failure = json.failureOf("{'books':" + array(A, X, B) + "}", Room.class);

    assertThat(failure.kind()).isEqualTo("ValueInstantiationException");
    assertThat(failure.path()).isEqualTo("books[1]");
    assertThat(failure.message())
        .isEqualTo("Books: the rule \"a book has a title\" is broken by Book[id=9, title=].");
    assertThat(failure.cause())
        .isInstanceOfSatisfying(
            InvariantViolationException.class,
            violation -> assertThat(violation.element()).isEqualTo(BLANK));
  }

  @Test
  void thePathLeadsThroughContainersAndNarrowTypes() {
    assertThat(json.failureOf("{'shelves':[[],[" + X + "]]}", Room.class).path())
        .isEqualTo("shelves[1][0]");
  }

  @Test
  void aClashPointsAtTheLaterElement() {
    assertThat(json.failureOf(array(A, B, A), Books.class).path()).isEqualTo("[2]");
  }

  @Test
  void aRuleOfTheWholeJudgesTheWholeArrayAndHasNoIndex() {
    Failure failure = json.failureOf("[]", Pair.class);

    assertThat(failure.path()).isEmpty();
    assertThat(failure.message())
        .isEqualTo(
            "Pair: the rule \"there are two\" is broken."
                + " It is empty: make it with its first elements, or let the rule accept none.");
    assertThat(json.read(array(A, B), Pair.class)).hasSize(2);
  }

  @Test
  void aRulesOwnExceptionIsTheCause() {
    assertThat(json.failureOf(array(A), Picky.class).cause())
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("Not Amber");
  }

  @Test
  void aMapperThatWrapsNothingThrowsTheViolationItself() {
    assertThatThrownBy(() -> json.with("WRAP_EXCEPTIONS", false).read(array(X), Books.class))
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aNullElementIsRefusedAtItsIndex() {
    assertThat(json.failureOf("{'books':" + array(A, "null") + "}", Room.class))
        .isEqualTo(
            new Failure("MismatchedInputException", "books[1]", "Books holds no nulls.", null));
  }

  @Test
  void anElementThatCannotBeReadHasItsOwnPath() {
    assertThat(json.failureOf(array(A, "{'id':'two'}"), Shelf.class).path()).isEqualTo("[1].id");
  }

  @Test
  void onlyAnArrayIsRead() {
    assertThat(json.failureOf(A, Books.class))
        .isEqualTo(
            new Failure(
                "MismatchedInputException",
                "",
                "Books is read from an array, not from START_OBJECT.",
                null));
    assertThat(json.failureOf("''", Books.class).kind()).isEqualTo("InvalidFormatException");
  }

  @ParameterizedTest
  @ValueSource(classes = {Misspelt.class, NarrowAndMisspelt.class})
  void aFaultyDeclarationIsABadDefinitionAndNotBadInput(Class<?> type) {
    Failure failure = json.failureOf("[]", type);

    assertThat(failure.kind()).isEqualTo("InvalidDefinitionException");
    assertThat(failure.cause()).isInstanceOf(DefinitionException.class);
    assertThat(failure.message()).isEqualTo(failure.cause().getMessage());
  }

  @Test
  void aReferenceToAnEarlierObjectIsAnElementLikeAnyOther() {
    Post post = json.read("{'main':{'id':7},'tags':[7]}", Post.class);

    assertThat(post.tags()).containsExactly(post.main());
  }

  @Test
  void aForwardReferenceIsRefusedRatherThanLetInUnchecked() {
    Failure failure = json.failureOf("{'tags':[7],'main':{'id':7}}", Post.class);

    assertThat(failure.path()).isEqualTo("tags[0]");
    assertThat(failure.message())
        .isEqualTo(
            "Tags cannot check the object with id 7, which has not been read yet. Put that object first.");
  }
}
