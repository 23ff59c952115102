package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BIRCH;
import static dev.listsmith.json.Library.BLANK;
import static dev.listsmith.json.Library.array;
import static dev.listsmith.json.Library.books;
import static dev.listsmith.json.Library.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.reflect.TypeToken;
import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import dev.listsmith.json.Library.Titled;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest extends OnBothJacksons {
  interface PlainList extends List<Book>, Titled {}

  interface PlainCollection extends Collection<Book>, Titled {}

  abstract static class FullClass implements DelegatingCollection<Book, FullClass>, Titled {}

  abstract static class NarrowClass implements Titled {
    public String getLabel() {
      return "no part of the JSON";
    }
  }

  interface WithoutAnnotations extends Iterable<Book> {
    int size();
  }

  interface Stack<T> extends Iterable<T> {
    T removeLast();
  }

  interface Words extends DelegatingCollection<String, Words> {
    @BeforeAdd
    static String trim(String word) {
      return word.strip();
    }
  }

  record Room(Books books, Shelf shelf, QueryableList<Book> loose) {}

  static class Cart {
    public Books books;
    public Map<String, List<Shelf>> shelves;
  }

  record Folder(String name, Folders children) {}

  interface Folders extends DelegatingCollection<Folder, Folders> {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        Books.class,
        PlainList.class,
        PlainCollection.class,
        Shelf.class,
        FullClass.class,
        NarrowClass.class,
        WithoutAnnotations.class
      })
  void everyFormIsAPlainArrayThatReadsBackAsItself(Class<? extends Iterable<Book>> type) {
    Iterable<Book> read = json.read(array(A, B), type);

    assertThat(read).isInstanceOf(type).containsExactly(AMBER, BIRCH);
    assertThat(json.write(read)).isEqualTo(array(A, B));
    assertThat(json.writeAs(type, read)).isEqualTo(array(A, B));
    assertThat(json.write(json.read("[]", type))).isEqualTo("[]");
  }

  @Test
  void whatIsReadHasItsFindersAndRules() {
    Books read = json.read(array(A, B), Books.class);

    assertThat(read.findByTitle("Birch")).contains(BIRCH);
    assertThatThrownBy(() -> read.add(BLANK)).isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aGenericTypeTakesItsElementFromItsTypeArgument() {
    Type listType = new TypeToken<QueryableList<Book>>() {}.getType();
    QueryableList<?> list = (QueryableList<?>) json.read(array(A, B), listType);
    Stack<?> stack = (Stack<?>) json.read(array(A, B), new TypeToken<Stack<Book>>() {}.getType());

    assertThat(list.call("findByTitle", "Birch")).isEqualTo(Optional.of(BIRCH));
    assertThat(json.write(stack)).isEqualTo(array(A, B));
    assertThat(stack.removeLast()).isEqualTo(BIRCH);
  }

  @Test
  void recordComponentsRoundTrip() {
    Room room =
        new Room(books(AMBER), shelf(BIRCH), QueryableList.copyOf(Book.class, List.of(AMBER)));
    String text = "{'books':[" + A + "],'shelf':[" + B + "],'loose':[" + A + "]}";

    assertThat(json.write(room)).isEqualTo(text);
    assertThat(json.read(text, Room.class)).isEqualTo(room);
  }

  @Test
  void fieldsAndNestedContainersRoundTrip() {
    String text = "{'books':[" + A + "],'shelves':{'top':[[" + B + "],[]]}}";

    Cart cart = json.read(text, Cart.class);

    assertThat(cart.books).containsExactly(AMBER);
    assertThat(cart.shelves).isEqualTo(Map.of("top", List.of(shelf(BIRCH), shelf())));
    assertThat(json.write(cart)).isEqualTo(text);
  }

  @Test
  void anElementMayHoldItsOwnCollectionType() {
    String text = "[{'name':'a','children':[{'name':'b','children':[]}]}]";

    assertThat(json.write(json.read(text, Folders.class))).isEqualTo(text);
  }

  @Test
  void hooksRunOnWhatIsRead() {
    assertThat(json.read("[' a ','b']", Words.class)).containsExactly("a", "b");
  }

  @Test
  void viewsAndResultsAreWrittenAsTheyRead() {
    Books both = books(AMBER, BIRCH);

    assertThat(json.write(both.reversed())).isEqualTo(array(B, A));
    assertThat(json.write(both.subList(1, 2).readOnly())).isEqualTo(array(B));
    assertThat(json.write(both.limit(1))).isEqualTo(array(A));
  }

  @Test
  void aWrappedListIsFetchedOnceToBeWritten() {
    AtomicInteger fetches = new AtomicInteger();
    Books lazy =
        DelegatingCollection.factory(Books.class)
            .wrapLazily(
                () -> {
                  fetches.incrementAndGet();
                  return List.of(AMBER, BIRCH);
                });

    assertThat(json.write(lazy)).isEqualTo(array(A, B));
    assertThat(fetches).hasValue(1);
  }
}
