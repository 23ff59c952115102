package dev.listsmith.query;

import static dev.listsmith.query.GetterRef.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.query.elsewhere.Aged;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class GetterRefTest {
  interface Named {
    String name();
  }

  record Town(String name) implements Named {}

  record Author(String name, Town town) implements Named {}

  record Book(int year, Author author, boolean isNew, Optional<Town> setting, List<String> tags) {
    int getYear() {
      return year + 1;
    }

    Book tags(String... others) {
      return new Book(year, author, isNew, setting, List.of(others));
    }
  }

  abstract static class Entity<K> {
    abstract K getId();

    public long getVersion() {
      return 3;
    }
  }

  static class Account extends Entity<String> {
    private final String owner = "Ann";

    @Override
    String getId() {
      return "a1";
    }

    public boolean isOpen() {
      return true;
    }

    public String getIBAN() {
      return "X";
    }

    public String owner() {
      return owner;
    }

    public String issuer() {
      return "bank";
    }

    private String secret() {
      return owner;
    }
  }

  @Test
  void aRecordsComponentKeepsItsName() {
    assertThat(path(Book::year)).isEqualTo("year");
    assertThat(path(Book::isNew)).isEqualTo("isNew");
    assertThat(path(Book::setting)).isEqualTo("setting");
  }

  @Test
  void aGetterLosesItsPrefixAndAFluentAccessorHasNone() {
    assertThat(path(Account::getId)).isEqualTo("id");
    assertThat(path(Account::isOpen)).isEqualTo("open");
    assertThat(path(Account::getIBAN)).isEqualTo("IBAN");
    assertThat(path(Account::owner)).isEqualTo("owner");
    assertThat(path(Account::issuer)).isEqualTo("issuer");
  }

  @Test
  void anAccessorMayBeInherited() {
    assertThat(path(Account::getVersion)).isEqualTo("version");
    assertThat(GetterRef.<Account>path(Entity::getId)).isEqualTo("id");
    assertThat(path(Book::author, Named::name)).isEqualTo("author.name");
  }

  @Test
  void stepsAreJoinedWithDots() {
    GetterRef<Book, Author> author = Book::author;

    assertThat(path(author, Author::town, Town::name)).isEqualTo("author.town.name");
    assertThat(path(author, Author::name)).isEqualTo("author.name");
    assertThat(path(author)).isEqualTo("author");
  }

  @Test
  void anOverloadedAccessorIsNamedWithItsTypes() {
    assertThat(GetterRef.<Book>path(Book::tags)).isEqualTo("tags");
    assertThat(GetterRef.<Book, List<String>>path(Book::tags, List::size)).isEqualTo("tags.size");
  }

  @Test
  void aConditionReadsWhatTheReferenceWould() {
    assertThat(Condition.eq(path(Account::getVersion), 3).test(new Account())).isTrue();
    assertThat(Condition.eq(path(Account::owner), "Bob").test(new Account())).isFalse();
  }

  interface Dated {
    int getYear();

    Town getPlace();
  }

  abstract static class Node<N extends Node<N>> {
    abstract N getParent();
  }

  private static <N extends Node<N> & Dated> List<String> pathsOfAnIntersection() {
    return List.of(
        GetterRef.<N>path(N::getYear),
        GetterRef.<N>path(Dated::getYear),
        GetterRef.<N>path(N::getParent),
        GetterRef.<N, N, Town>path(N::getParent, N::getPlace, Town::name));
  }

  @Test
  void theCompilerMayTurnAReferenceIntoALambda() {
    assertThat(pathsOfAnIntersection())
        .containsExactly("year", "year", "parent", "parent.place.name");
    assertThat(path((Book book) -> book.year())).as("it compiles alike").isEqualTo("year");
  }

  static class Tree extends Aged {
    static List<String> paths() {
      class Nested {
        String age() {
          return path(Tree::getAge);
        }
      }
      return List.of(path(Tree::getAge), new Nested().age());
    }
  }

  @Test
  void aProtectedAccessorOfAnotherPackageIsReachedThroughALambdaToo() {
    assertThat(Tree.paths()).containsExactly("age", "age");
  }

  @Test
  void aPathIsWorkedOutOnce() {
    Supplier<String> ask = () -> path(Book::author, Author::town, Town::name);

    assertThat(ask.get()).isSameAs(ask.get());
  }

  @Test
  @SuppressWarnings("EqualsIncompatibleType") // the lambda only has to capture this
  void anyOtherCodeIsRefused() {
    Object unserializable = new Object();
    List<GetterRef<Book, ?>> others =
        List.of(
            book -> book.author().name(),
            book -> book.year() + hashCode(),
            book -> book.year() + 1,
            book -> (long) book.year(),
            book -> book.year,
            book -> book,
            book -> Optional.of(book.author()),
            book -> book.tags("new"),
            unserializable::equals,
            String::valueOf,
            java.lang.ref.WeakReference<Book>::new,
            new GetterRef<Book, Integer>() {
              private static final long serialVersionUID = 1L;

              @Override
              public Integer apply(Book book) {
                return book.year();
              }
            });

    for (GetterRef<Book, ?> other : others) {
      assertRefused(
          () -> path(other),
          "expected a reference to an accessor, such as Book::title, found other code."
              + " For a nested property, give a reference for each step.");
    }
  }

  @Test
  void aMethodThatNoPathCallsIsRefused() {
    assertRefused(() -> path(Book::hashCode), "Book::hashCode is not the accessor of a property.");
    assertRefused(
        () -> path(Account::secret), "Account::secret is not the accessor of a property.");
    assertRefused(
        () -> GetterRef.<Map<?, ?>>path(Map::size), "Map::size is not the accessor of a property.");
    assertRefused(
        () -> path(Book::getYear),
        "Book::getYear is hidden, since the path \"year\" calls year(). Refer to that method.");
    assertRefused(
        () -> path(Book::setting, Optional::get, Town::name),
        "Optional::get is no step, since a path reads an Optional as its content. Leave it out.");
  }

  private static void assertRefused(Supplier<String> attempt, String reason) {
    assertThatThrownBy(attempt::get)
        .isInstanceOf(QueryException.class)
        .hasMessage("path: " + reason);
  }
}
