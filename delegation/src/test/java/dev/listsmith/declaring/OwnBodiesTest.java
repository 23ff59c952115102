package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Lookup;
import dev.listsmith.LookupBy;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnBodiesTest {
  abstract static class Stubborn implements DelegatingCollection<Book, Stubborn> {
    int clearings;

    @Override
    public void clear() {
      clearings++;
    }

    public Optional<Book> findByTitle(String title) {
      return Optional.of(D);
    }

    public final int twice() {
      return 2 * size();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBodyBeatsAMethodOfListAndAFinder(boolean threadSafe) {
    CollectionFactory<Book, Stubborn> factory = factory(Stubborn.class);
    Stubborn books = (threadSafe ? factory.threadSafe() : factory).copyOf(List.of(A));
    books.clear();
    assertThat(books.clearings).isEqualTo(1);
    assertThat(books.twice()).isEqualTo(2);
    assertThat(books.findByTitle("Amber")).contains(D);
    assertThat(books.call("findByTitle", "Amber")).isEqualTo(Optional.of(D));
  }

  public abstract static class Reticent implements DelegatingCollection<Book, Reticent> {
    long countByGenre(String genre) {
      return -1;
    }

    public void findByYear(int year) {}

    public long countByYear(int year) {
      clear();
      return 0;
    }
  }

  @Test
  void callReachesOnlyABodyThatIsOfferedAndAnswersAndMayNotChangeAnything() {
    Reticent books = DelegatingCollection.copyOf(Reticent.class, List.of(A));
    assertThat(books.call("countByGenre", "sf")).isEqualTo(1L);
    assertThat(books.call("findByYear", 2005)).isEqualTo(Optional.of(A));
    assertThatThrownBy(() -> books.call("countByYear", 1))
        .isInstanceOf(IllegalStateException.class);
    assertThat(books).containsExactly(A);
  }

  @LookupBy("title")
  interface Precedence extends Iterable<Book> {
    @Forward("size")
    long countByGenreNull();

    @Lookup("Birch")
    Book getFirst();

    Book get(int index);

    Book getByTitle(String title);
  }

  @Test
  void anAnnotationBeatsAMethodOfListWhichBeatsAFinder() {
    Precedence books = DelegatingCollection.copyOf(Precedence.class, List.of(A, B, C));
    assertThat(books.countByGenreNull()).isEqualTo(3);
    assertThat(books.getFirst()).isEqualTo(B);
    assertThat(books.get(2)).isEqualTo(C);
    assertThat(books.getByTitle("Amber")).isEqualTo(A);
  }

  interface Titled extends List<Book> {
    @Invariant
    static boolean hasTitle(Book book) {
      return !book.title().isBlank();
    }
  }

  abstract static class OnAbstractList extends AbstractList<Book> implements Titled {
    void dropFirstTwo() {
      removeRange(0, 2);
    }
  }

  /** The JDK's {@code replaceAll} and {@code addAll} would stop half done. */
  @ParameterizedTest
  @ValueSource(classes = {Titled.class, OnAbstractList.class})
  void theBodiesOfTheJdkDoNotCount(Class<? extends Titled> type) {
    Titled books = DelegatingCollection.copyOf(type, List.of(A, B));
    assertThatThrownBy(() -> books.replaceAll(book -> book.equals(A) ? C : X))
        .hasMessage(type.getSimpleName() + ": the rule \"hasTitle\" is broken by #9.");
    assertThatThrownBy(() -> books.addAll(List.of(C, X)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(books).containsExactly(A, B);
  }

  @Test
  void aMethodOfTheJdkThatListDoesNotHaveKeepsItsBody() {
    OnAbstractList books = DelegatingCollection.copyOf(OnAbstractList.class, List.of(A, B, C));
    books.dropFirstTwo();
    assertThat(books).containsExactly(C);
  }

  interface NeverEmpty extends Collection<Book> {
    @Override
    default boolean isEmpty() {
      return false;
    }
  }

  interface Indirect extends NeverEmpty {}

  abstract static class Eclipsed extends AbstractCollection<Book> implements Indirect {}

  @Test
  void aDefaultMethodOfTheUserBeatsABodyInAClassOfTheJdk() {
    assertThat(DelegatingCollection.create(Eclipsed.class).isEmpty()).isFalse();
  }

  interface EmptyAgain extends NeverEmpty {
    @Override
    boolean isEmpty();
  }

  abstract static class Bodiless {
    public abstract boolean isEmpty();
  }

  abstract static class EmptyByClass extends Bodiless implements NeverEmpty {}

  @Test
  void aLaterAbstractDeclarationTakesABodyAway() {
    assertThat(DelegatingCollection.create(EmptyAgain.class).isEmpty()).isTrue();
    assertThat(DelegatingCollection.create(EmptyByClass.class).isEmpty()).isTrue();
  }

  abstract static class Identified implements Iterable<Book> {
    @Override
    public boolean equals(Object other) {
      return other instanceof Identified;
    }

    @Override
    public int hashCode() {
      return 7;
    }

    @Override
    public String toString() {
      return "some books";
    }
  }

  abstract static class Redeclared implements Iterable<Book> {
    @Override
    public abstract String toString();
  }

  @Test
  void theMethodsOfObjectAreKeptIfWrittenAndForwardedIfNot() {
    Identified books = DelegatingCollection.copyOf(Identified.class, List.of(A));
    assertThat((Object) books)
        .isEqualTo(DelegatingCollection.create(Identified.class))
        .hasToString("some books");
    assertThat(books.hashCode()).isEqualTo(7);
    assertThat(DelegatingCollection.copyOf(Redeclared.class, List.of(A))).hasToString("[#1]");
  }

  abstract static class Dynamic implements Iterable<Book> {
    public Object methodMissing(String name, Object arguments) {
      return "no " + name;
    }
  }

  interface Overloading extends Iterable<Book> {
    default String methodMissing(int code) {
      return "code " + code;
    }
  }

  @Test
  void methodMissingIsGeneratedUnlessTheUserWroteThatVerySignature() throws Exception {
    assertThat(DelegatingCollection.create(Dynamic.class).methodMissing("titles", null))
        .isEqualTo("no titles");
    Overloading books = DelegatingCollection.copyOf(Overloading.class, List.of(A));
    assertThat(
            books
                .getClass()
                .getMethod("methodMissing", String.class, Object.class)
                .invoke(books, "titles", new Object[0]))
        .isEqualTo(List.of("Amber"));
  }
}
