package dev.listsmith.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.auto.value.AutoValue;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.Value;
import org.junit.jupiter.api.Test;

/** The classes that real generators write are indexed as records are, unless they can change. */
class GeneratedValuesTest {
  @Value
  static class Sku {
    String maker;
    long number;
  }

  @Value
  static class Product {
    Sku sku;
    double weight;
    List<String> tags;
  }

  @Data
  @AllArgsConstructor
  static class Draft {
    private int id;
  }

  @Value
  @AllArgsConstructor
  @NoArgsConstructor(force = true)
  static class Stored {
    int id;
  }

  @AutoValue
  abstract static class Isbn {
    abstract String digits();

    abstract double edition();
  }

  @AutoValue
  abstract static class Book {
    abstract Isbn isbn();

    abstract Optional<String> series();
  }

  @org.immutables.value.Value.Immutable
  interface Ticket {
    int number();

    Optional<String> seat();
  }

  @Unique("isbn")
  interface Books extends DelegatingCollection<Book, Books> {
    Optional<Book> findByIsbn(Isbn isbn);
  }

  private static <E> QueryableList<E> forty(Class<E> type, IntFunction<E> element) {
    return QueryableList.copyOf(type, IntStream.range(0, 40).mapToObj(element).toList());
  }

  private static void assertIndexed(QueryableList<?> list, String query, Object argumentOfThird) {
    for (int i = 0; i < 100; i++) {
      assertThat(list.call(query, argumentOfThird)).isEqualTo(List.of(list.get(3)));
    }
    assertThat(list.explain(query, argumentOfThird)).matches("hash index on \\S+, 1 candidate");
  }

  @Test
  void aLombokValueIsIndexedAndIsAKey() {
    QueryableList<Product> products =
        forty(Product.class, i -> new Product(new Sku("acme", i), i / 2.0, List.of()));

    assertIndexed(products, "findAllByWeight", 1.5);
    assertIndexed(products, "findAllBySkuNumber", 3);
    assertIndexed(products, "findAllBySku", new Sku("acme", 3));
    assertThat(products.explain("findAllByTags", List.of()))
        .endsWith("tags is not indexed: values of List<String> are not known to be immutable");
  }

  @Test
  void lombokClassesThatCanChangeAreScanned() {
    assertThat(forty(Draft.class, Draft::new).explain("findAllById", 3))
        .endsWith("id is not indexed: the field behind Draft.getId() is not final");
    assertThat(forty(Stored.class, Stored::new).explain("findAllById", 3))
        .endsWith("Stored has a persistence annotation or a constructor without arguments");
  }

  private static Book book(int number) {
    return new AutoValue_GeneratedValuesTest_Book(
        new AutoValue_GeneratedValuesTest_Isbn("978" + number, 1), Optional.of("s" + number));
  }

  @Test
  void anAutoValueIsIndexedThroughItsAbstractAccessors() {
    QueryableList<Book> books = forty(Book.class, GeneratedValuesTest::book);

    assertIndexed(books, "findAllBySeries", "s3");
    assertIndexed(books, "findAllByIsbnDigits", "9783");
    assertIndexed(books, "findAllByIsbn", book(3).isbn());
  }

  @Test
  void anAutoValueAsAUniqueKeyGetsAnIndexThatFindersUse() {
    Books books = DelegatingCollection.create(Books.class);
    IntStream.range(0, 40).forEach(number -> books.add(book(number)));

    assertThat(books.explain("findByIsbn", book(3).isbn())).startsWith("hash index on isbn");
    assertThat(books.findByIsbn(book(3).isbn())).contains(book(3));
    assertThatThrownBy(() -> books.add(book(3))).isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void anImmutablesValueIsIndexed() {
    QueryableList<Ticket> tickets =
        forty(Ticket.class, i -> ImmutableTicket.builder().number(i).seat("A" + i).build());

    assertIndexed(tickets, "findAllByNumber", 3);
    assertIndexed(tickets, "findAllBySeat", "A3");
  }
}
