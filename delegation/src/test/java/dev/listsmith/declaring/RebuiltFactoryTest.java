package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.list.Generated;
import dev.listsmith.rule.Rules;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Factories that are built anew at each call share what they can, and nothing of their own. */
class RebuiltFactoryTest {
  interface Books extends DelegatingCollection<Book, Books> {}

  abstract static class Shelf implements DelegatingCollection<Book, Shelf> {
    final Object label;

    Shelf(String name) {
      label = "name " + name;
    }

    Shelf(List<?> notes) {
      label = notes;
    }
  }

  private static Rules rulesOf(CollectionFactory<Book, Books> factory) {
    return ((Generated) factory.create()).listsmith$list().blueprint().rules();
  }

  @Test
  void factoriesThatAddNoLambdaAsARuleShareTheirRules() {
    assertThat(rulesOf(factory(Books.class).afterChange(change -> {}).threadSafe()))
        .isSameAs(rulesOf(factory(Books.class)));
    assertThat(rulesOf(factory(Books.class).afterChange(change -> {}).unique("id")))
        .isSameAs(rulesOf(factory(Books.class).unique("id")));
  }

  @Test
  void eachKeepsItsOwnLambdas() {
    List<String> heard = new ArrayList<>();
    for (Book banned : List.of(A, B)) {
      Books books =
          factory(Books.class)
              .require(book -> !book.equals(banned), "not " + banned)
              .unique("id")
              .afterChange(change -> heard.add("without " + banned))
              .copyOf(List.of(banned.equals(A) ? B : A));
      assertThatThrownBy(() -> books.add(banned)).hasMessageContaining("not " + banned);
      books.add(C);
    }
    assertThat(heard).containsExactly("without #1", "without #2");
  }

  @Test
  void keysThatAreGroupedDifferentlyAreNotTakenForTheSame() {
    List<Book> twoOfOneGenre = List.of(A, C);
    assertThat(factory(Books.class).unique("id", "genre").copyOf(twoOfOneGenre)).hasSize(2);
    assertThatThrownBy(
            () -> factory(Books.class).unique("id").unique("genre").copyOf(twoOfOneGenre))
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void theConstructorIsChosenForEachFactory() {
    assertThat(factory(Shelf.class).arguments("a").create().label).isEqualTo("name a");
    assertThat(factory(Shelf.class).arguments(List.of(1)).create().label).isEqualTo(List.of(1));
    assertThatThrownBy(factory(Shelf.class).arguments(1)::create)
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("no constructor takes (Integer)");
    assertThatThrownBy(factory(Shelf.class)::create).isInstanceOf(DefinitionException.class);
  }

  @Test
  void whatIsSharedKeepsNoObjectOfAFactoryAlive() throws InterruptedException {
    Reference<Object> entity = useOnce();
    for (int attempt = 0; attempt < 20 && !entity.refersTo(null); attempt++) {
      System.gc();
      Thread.sleep(10L * attempt);
    }
    assertThat(entity.get()).isNull();
  }

  private static Reference<Object> useOnce() {
    List<Object> entity = new ArrayList<>();
    factory(Shelf.class)
        .afterChange(entity::add)
        .unique("title")
        .require(book -> entity.isEmpty(), "nothing has happened")
        .arguments(entity)
        .threadSafe()
        .create()
        .add(A);
    return new WeakReference<>(entity);
  }
}
