package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstructorTest {
  abstract static class Shelf implements DelegatingCollection<Book, Shelf> {
    final String label;
    final long capacity;
    final int sizeAtBirth = size();

    Shelf(String label, long capacity) {
      this.label = label;
      this.capacity = capacity;
    }

    @Invariant("the books fit")
    boolean fits() {
      return size() <= capacity;
    }
  }

  private final CollectionFactory<Book, Shelf> shelves = factory(Shelf.class).arguments("top", 2);

  @Test
  void aRuleSeesTheFieldsThatTheArgumentsSet() {
    Shelf shelf = shelves.copyOf(List.of(A, B));
    assertThatThrownBy(() -> shelf.add(C))
        .hasMessage("Shelf: the rule \"the books fit\" is broken by #3.");
    assertThat(shelves.arguments("low", 3L).copyOf(List.of(A, B, C)).label).isEqualTo("low");
  }

  @Test
  void theConstructorRunsAgainForEachResultAndView() {
    Shelf shelf = shelves.copyOf(List.of(A, B));
    assertThat(List.of(shelf, shelf.limit(1), shelf.reversed()))
        .extracting(each -> each.label + " " + each.sizeAtBirth)
        .containsExactly("top 0", "top 1", "top 2");
  }

  abstract static class Overloaded implements Iterable<Book> {
    final String chosen;

    Overloaded() {
      this(0.0, "nothing");
    }

    Overloaded(Object any) {
      this(0.0, "Object");
    }

    Overloaded(CharSequence text) {
      this(0.0, "CharSequence");
    }

    Overloaded(long number) {
      this(0.0, "long " + number);
    }

    private Overloaded(double unused, String chosen) {
      this.chosen = chosen;
    }
  }

  @Test
  void theMostSpecificConstructorIsChosen() {
    CollectionFactory<Book, Overloaded> factory = factory(Overloaded.class);
    assertThat(factory.create().chosen).isEqualTo("nothing");
    assertThat(factory.arguments("a").create().chosen).isEqualTo("CharSequence");
    assertThat(factory.arguments(A).create().chosen).isEqualTo("Object");
    assertThat(factory.arguments((byte) 5).create().chosen).isEqualTo("long 5");
    assertThat(factory.arguments(5.0).create().chosen).isEqualTo("Object");
    assertThat(factory.arguments((Object) null).create().chosen).isEqualTo("CharSequence");
    assertThat(factory.arguments((Object[]) null).create().chosen).isEqualTo("CharSequence");
  }

  @Test
  void aPrivateConstructorIsLeftAloneIfThereIsAnother() {
    assertThat(DelegatingCollection.create(Overloaded.class).getClass().isHidden()).isFalse();
    assertRefused(
        factory(Overloaded.class).arguments(1.0, "private"),
        "Overloaded",
        "Overloaded: no constructor takes (Double, String). Give () or (CharSequence) or (Object) or (long) to the factory's arguments(...).");
  }

  @Test
  void argumentsThatFitNoConstructorAreAFault() {
    assertRefused(
        Shelf.class,
        "Shelf: no constructor takes (). Give (String, long) to the factory's arguments(...).");
    assertRefused(
        shelves.arguments("top", null),
        "Shelf",
        "Shelf: no constructor takes (String, null). Give (String, long) to the factory's arguments(...).");
    assertRefused(
        shelves.arguments(1, 2),
        "Shelf",
        "Shelf: no constructor takes (Integer, Integer). Give (String, long) to the factory's arguments(...).");
  }

  abstract static class Torn implements Iterable<Book> {
    Torn(String text) {}

    Torn(Book book) {}
  }

  @Test
  void argumentsThatFitTwoConstructorsEquallyAreAFault() {
    assertRefused(
        factory(Torn.class).arguments((Object) null),
        "Torn",
        "Torn: the arguments (null) fit the constructors (Book) and (String) equally well. Remove one of these.");
  }

  interface Books extends Iterable<Book> {}

  @Test
  void anInterfaceTakesNoArguments() {
    assertRefused(
        factory(Books.class).arguments(1),
        "Books",
        "Books: an interface has no constructor to take (Integer). Make it an abstract class.");
  }

  abstract class Inner implements Iterable<Book> {
    Object outer() {
      return ConstructorTest.this;
    }
  }

  @Test
  void anInnerClassNeedsItsOuterInstance() {
    assertThat(factory(Inner.class).arguments(this).create().outer()).isSameAs(this);
    assertRefused(
        Inner.class,
        "Inner: no constructor takes (). Give (ConstructorTest) to the factory's arguments(...), or make the class static.");
  }

  abstract static class Eager implements List<Book> {
    Eager() {
      add(A);
    }
  }

  @Test
  void aConstructorMayNotChangeTheCollection() {
    assertThatThrownBy(() -> DelegatingCollection.create(Eager.class))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage(
            "The constructor of Eager may not change it, since it runs again for each result and view. Pass the first elements to copyOf.");
  }
}
