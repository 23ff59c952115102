package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.D;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.LookupBy;
import dev.listsmith.Operation;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InheritanceTest {
  @Unique("id")
  @LookupBy("title")
  @Allows({Operation.APPEND, Operation.REMOVE})
  interface Catalogued<S extends Catalogued<S>> extends DelegatingCollection<Book, S> {
    @Invariant("a book has a title")
    static boolean hasTitle(Book book) {
      return !book.title().isBlank();
    }

    @BeforeAdd
    default Book withGenre(Book book) {
      return book.genre() != null ? book : new Book(book.id(), book.title(), "other", book.year());
    }

    @Forward("add")
    S with(Book book);

    S findByGenre(String genre);
  }

  @Allows({Operation.APPEND, Operation.INSERT})
  interface Books extends Catalogued<Books> {}

  interface Novels extends Books {}

  @ParameterizedTest
  @ValueSource(classes = {Books.class, Novels.class})
  void annotationsOnSupertypesCount(Class<? extends Books> type) {
    Books books = DelegatingCollection.copyOf(type, List.of(A));
    assertThat(books.with(D).findByGenre("other")).isInstanceOf(type).hasSize(1);
    assertThat(books.lookup("Amber")).contains(A);
    assertThatThrownBy(() -> books.add(X)).hasMessageContaining("a book has a title");
    assertThatThrownBy(() -> books.add(A)).hasMessageContaining("unique id");
    assertThatThrownBy(() -> books.add(0, B)).hasMessageContaining("does not allow INSERT");
    assertThatThrownBy(books::clear).hasMessageContaining("does not allow REMOVE");
  }

  interface Top extends Iterable<Book> {
    List<String> trail();

    @BeforeAdd
    default void visit(Book book) {
      trail().add("top");
    }
  }

  interface Left extends Top {
    @BeforeAdd
    @Override
    default void visit(Book book) {
      trail().add("left");
    }

    Collection<Book> findByGenre(String genre);

    Object getFirst();
  }

  interface Right extends Top {
    @BeforeAdd
    default void approach(Book book) {
      trail().add("right");
    }

    List<Book> findByGenre(String genre);

    Book getFirst();
  }

  abstract static class Diamond implements Left, Right {
    final List<String> trail = new ArrayList<>();

    @Override
    public List<String> trail() {
      return trail;
    }
  }

  interface Mirrored extends Right, Left {
    @Override
    default List<String> trail() {
      return new ArrayList<>();
    }
  }

  @Test
  void inADiamondAnOverriddenHookRunsOnceAndSupertypesGoFirst() {
    assertThat(DelegatingCollection.copyOf(Diamond.class, List.of(A)).trail)
        .containsExactly("left", "right");
  }

  @ParameterizedTest
  @ValueSource(classes = {Diamond.class, Mirrored.class})
  <S extends Left & Right> void unrelatedDeclarationsGetTheNarrowestReturnType(Class<S> type) {
    S books = DelegatingCollection.copyOf(type, List.of(A, B));
    assertThat(((Left) books).findByGenre("sf")).isEqualTo(List.of(A));
    assertThat(((Right) books).findByGenre("sf")).isEqualTo(List.of(A));
    assertThat(((Left) books).getFirst()).isEqualTo(((Right) books).getFirst()).isEqualTo(A);
  }

  interface Repository<T, K> extends Iterable<T> {
    Optional<T> findById(K id);

    Iterable<T> findByGenre(String genre);

    @Forward("add")
    void save(T element);
  }

  interface Library extends Repository<Book, Integer> {
    @Override
    Optional<Book> findById(Integer id);

    @Override
    Library findByGenre(String genre);

    @Override
    void save(Book book);
  }

  @Test
  void aCallThroughTheGenericSupertypeCrossesABridge() {
    Repository<Book, Integer> books = DelegatingCollection.create(Library.class);
    books.save(A);
    assertThat(books.findById(1)).contains(A);
    assertThat(books.findByGenre("sf")).isInstanceOf(Library.class).containsExactly(A);
    assertThat(books.getClass().getDeclaredMethods())
        .filteredOn(method -> method.getName().equals("save"))
        .extracting(method -> method.getParameterTypes()[0].getSimpleName() + method.isBridge())
        .containsExactlyInAnyOrder("Bookfalse", "Objecttrue");
  }

  static class Sized {
    public int size() {
      return 99;
    }
  }

  abstract static class Borrowing extends Sized implements List<Book> {}

  @Test
  void aBodyMayComeFromASuperclassThatIsNoCollection() {
    assertThat(DelegatingCollection.create(Borrowing.class).size()).isEqualTo(99);
  }

  interface Pushing extends Iterable<Book> {
    @Forward("addLast")
    void push(Book book);
  }

  interface PushingFirst extends Pushing {
    @Override
    @Forward("addFirst")
    void push(Book book);
  }

  interface PushingNothing extends Pushing {
    @Override
    default void push(Book book) {}
  }

  @Test
  void theLatestForwardOrBodyWins() {
    Pushing first = DelegatingCollection.copyOf(PushingFirst.class, List.of(A));
    Pushing nothing = DelegatingCollection.copyOf(PushingNothing.class, List.of(A));
    first.push(B);
    nothing.push(B);
    assertThat(first).containsExactly(B, A);
    assertThat(nothing).containsExactly(A);
  }
}
