package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BIRCH;
import static dev.listsmith.json.Library.array;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactoryTest extends OnBothJacksons {
  abstract static class Crate implements Iterable<Book> {
    final String label;

    Crate(String label) {
      this.label = label;
    }
  }

  record Mixed(QueryableList<Book> books, QueryableList<String> words) {}

  private static final CollectionFactory<Book, Books> ONLY_AMBER =
      DelegatingCollection.factory(Books.class).require(book -> book.id() == 1, "only Amber");

  @Test
  void aFactoryGivesConstructorArguments() {
    Json registered =
        json.withFactories(DelegatingCollection.factory(Crate.class).arguments("fragile"));

    Crate crate = registered.read(array(A), Crate.class);

    assertThat(crate.label).isEqualTo("fragile");
    assertThat(registered.write(crate)).isEqualTo(array(A));
  }

  @Test
  void itsRulesHoldAloneAndOnEitherSideOfTheModuleThatJacksonFinds() {
    Json alone = json.bare().withFactories(ONLY_AMBER);

    assertThat(List.of(alone, alone.withListsmith(), json.withFactories(ONLY_AMBER)))
        .map(mapper -> mapper.failureOf(array(A, B), Books.class).message())
        .containsOnly("Books: the rule \"only Amber\" is broken by Book[id=2, title=Birch].");
  }

  @Test
  void theLaterOfTwoFactoriesWins() {
    Json registered = json.withFactories(ONLY_AMBER, DelegatingCollection.factory(Books.class));

    assertThat(registered.read(array(B), Books.class)).containsExactly(BIRCH);
  }

  @Test
  void aFactoryOfAGenericTypeServesOnlyItsOwnElement() {
    Json registered = json.withFactories(QueryableList.factory(Book.class).unique("id"));

    assertThat(registered.read("{'words':['a','a']}", Mixed.class).words()).hasSize(2);
    assertThat(registered.failureOf("{'books':" + array(A, A) + "}", Mixed.class).path())
        .isEqualTo("books[1]");
  }

  @Test
  void aFaultyFactoryFailsWhenItIsRegistered() {
    assertThatThrownBy(() -> json.withFactories(DelegatingCollection.factory(Crate.class)))
        .isInstanceOf(DefinitionException.class);
  }
}
