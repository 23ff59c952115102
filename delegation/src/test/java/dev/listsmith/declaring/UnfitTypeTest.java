package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("serial") // none of these is ever made
class UnfitTypeTest {
  interface NotIterable {}

  @Test
  void aTypeMustBeIterable() {
    assertRefused(
        NotIterable.class,
        "NotIterable: it is not an Iterable. Extend DelegatingCollection, List, Collection or Iterable.");
  }

  abstract static class Stored extends ArrayList<Book> {}

  abstract static class StoredFurtherUp extends Stored {}

  @ParameterizedTest
  @ValueSource(classes = {Stored.class, StoredFurtherUp.class})
  void aSuperclassMayNotHaveStorage(Class<?> type) {
    assertRefused(
        type,
        type.getSimpleName()
            + ": its superclass ArrayList has storage of its own, which no rule could guard. Implement List instead.");
  }

  static class Concrete implements Iterable<Book> {
    @Override
    public Iterator<Book> iterator() {
      return Collections.emptyIterator();
    }
  }

  enum Choice implements Iterable<Book> {
    NONE {
      @Override
      public Iterator<Book> iterator() {
        return Collections.emptyIterator();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Concrete.class, Choice.class})
  void aTypeMustBeAbstract(Class<?> type) {
    assertRefused(
        type,
        type.getSimpleName()
            + ": it is a concrete class. Declare an interface or an abstract class.");
  }

  sealed interface Closed extends Iterable<Book> {}

  non-sealed interface Reopened extends Closed {}

  @Test
  void aTypeMayNotBeSealedButItsSupertypeMay() {
    assertRefused(
        Closed.class,
        "Closed: it is sealed, so no class can be generated for it. Remove \"sealed\".");
    assertThat(DelegatingCollection.copyOf(Reopened.class, List.of(A))).containsExactly(A);
  }

  interface BookSet extends Set<Book> {}

  @Test
  void aTypeMayNotBeASet() {
    assertRefused(
        BookSet.class,
        "BookSet: it is a Set, and Listsmith keeps a list. Extend Collection, and add @Unique.");
  }

  interface Books extends DelegatingCollection<Book, Books> {}

  interface Pasted extends DelegatingCollection<Book, Books> {}

  @Test
  void aFullTypeMustBeItsOwnSecondTypeArgument() {
    assertRefused(
        Pasted.class,
        "Pasted: its filters would have to return Books. Give Pasted itself as the second type argument of DelegatingCollection.");
  }

  @Test
  void aTypeOfTheJdkNeedsASubtype() {
    assertRefused(
        List.class,
        "List: its class loader does not see Listsmith. Declare a subtype of it in your own code.");
  }
}
