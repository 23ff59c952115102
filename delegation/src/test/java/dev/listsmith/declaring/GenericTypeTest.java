package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unchecked") // a class literal cannot have type arguments
class GenericTypeTest {
  interface Pile<T> extends Iterable<T> {
    @Forward("addLast")
    Pile<T> push(T element);

    @Forward("removeLast")
    T pop();
  }

  interface Tagged<K, T> extends Iterable<T> {
    List<T> findByGenre(String genre);
  }

  interface Bounded<T extends CharSequence> extends List<T> {
    long countByEmptyTrue();
  }

  interface Rows<T> extends List<T[]> {}

  interface Books extends Tagged<String, Book> {}

  @Test
  void aGenericTypeWithNoQueriesNeedsNoElementClass() {
    Pile<String> pile = DelegatingCollection.create(GenericTypeTest.<Pile<String>>type(Pile.class));
    assertThat(pile.push("a").push("b").pop()).isEqualTo("b");
  }

  @Test
  void theElementClassKeepsOtherObjectsOut() {
    Pile<?> strings =
        factory(GenericTypeTest.<Pile<String>>type(Pile.class), String.class).create();
    assertThatThrownBy(() -> ((Pile<Object>) strings).push(A))
        .isInstanceOf(ClassCastException.class)
        .hasMessageStartingWith("Pile holds String, not ");
  }

  @Test
  void oneGeneratedClassServesEveryElementClass() {
    record Film(String genre) {}
    Tagged<String, Book> books =
        factory(GenericTypeTest.<Tagged<String, Book>>type(Tagged.class), Book.class)
            .copyOf(List.of(A, B));
    Tagged<String, Film> films =
        factory(GenericTypeTest.<Tagged<String, Film>>type(Tagged.class), Film.class)
            .copyOf(List.of(new Film("sf")));
    assertThat(books.findByGenre("sf")).containsExactly(A);
    assertThat(films.findByGenre("sf")).containsExactly(new Film("sf"));
    assertThat(films).hasSameClassAs(books);
  }

  @Test
  void queriesNeedAnElementClassUnlessTheFactoryIsLenient() {
    assertRefused(
        Tagged.class,
        "Tagged: its queries cannot be checked without the element's class. Use DelegatingCollection.factory(Tagged.class, Element.class).");
    Tagged<String, Book> books =
        factory(GenericTypeTest.<Tagged<String, Book>>type(Tagged.class))
            .lenient()
            .copyOf(List.of(A, B));
    assertThat(books.findByGenre("sf")).containsExactly(A);
  }

  @Test
  void aBoundStandsInForTheElementClass() {
    Bounded<String> words =
        DelegatingCollection.copyOf(
            GenericTypeTest.<Bounded<String>>type(Bounded.class), List.of("", "a"));
    assertThat(words.countByEmptyTrue()).isEqualTo(1);
  }

  @Test
  void theElementMayBeAnArrayOfAVariable() {
    Rows<String> rows = DelegatingCollection.create(GenericTypeTest.<Rows<String>>type(Rows.class));
    rows.add(new String[] {"a"});
    assertThat(rows.get(0)).containsExactly("a");
  }

  @Test
  void theElementTypeIsResolvedThroughGenericSupertypes() {
    assertThat(DelegatingCollection.copyOf(Books.class, List.of(A, B)).findByGenre("crime"))
        .containsExactly(B);
    assertThat(factory(Books.class, Book.class).create()).isEmpty();
  }

  @Test
  void theElementClassMustFitTheDeclaration() {
    assertRefused(
        mismatched(Books.class, String.class), "Books", "factory: Books holds Book, not String.");
    assertRefused(
        mismatched(Rows.class, String[].class),
        "Rows",
        "factory: Rows holds Object[], not String[].");
    assertRefused(
        mismatched(Pile.class, int.class),
        "Pile",
        "factory: a collection cannot hold int. Give Integer.class.");
    assertRefused(
        mismatched(Bounded.class, Book.class),
        "Bounded",
        "factory: Bounded holds CharSequence, not Book.");
  }

  private static CollectionFactory<?, ?> mismatched(Class<?> type, Class<?> element) {
    return factory(GenericTypeTest.<Iterable<Object>>type(type), (Class<Object>) element);
  }

  private static <S> Class<S> type(Class<?> raw) {
    return (Class<S>) raw;
  }
}
