package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BLANK_TITLE;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ForwardingList;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import dev.listsmith.list.Generated;
import dev.listsmith.query.table.ArrayStretch;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnershipTest {
  abstract static class Labelled implements DelegatingCollection<Book, Labelled> {
    final String label;

    Labelled(String label) {
      this.label = label;
    }
  }

  private final Books books = shelf();

  private static Object[] storage(Books books) {
    try {
      Field array = ArrayStretch.class.getDeclaredField("elements");
      array.setAccessible(true);
      return (Object[]) array.get(((Generated) books).listsmith$list().table());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @Test
  void copyOfDoesNotShareItsSource() {
    List<Book> source = new ArrayList<>(ABCD);
    Books copy = factory().copyOf(source);

    source.add(X);
    source.set(0, X);
    copy.set(1, E);

    assertThat(copy).containsExactly(A, E, C, D);
    assertThat(source).containsExactly(X, B, C, D, X);
  }

  @Test
  void anArrayThatASourceKeepsIsNoWayIn() {
    Object[] kept = {A, B};
    Books copy =
        factory()
            .copyOf(
                new ForwardingList<Book>() {
                  @Override
                  protected List<Book> delegate() {
                    return List.of(A, B);
                  }

                  @Override
                  public Object[] toArray() {
                    return kept;
                  }
                });

    kept[0] = X;
    copy.toArray()[1] = X;

    assertThat(copy).containsExactly(A, B);
  }

  @Test
  void copyOfReadsItsSourceOnce() {
    Iterator<Book> onePass = List.of(A, B).iterator();
    Iterable<Book> once = () -> onePass;

    assertThat(factory().copyOf(once)).containsExactly(A, B);
    assertThatThrownBy(() -> factory().copyOf(null))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("elements");
  }

  @Test
  void twoInstancesShareNothing() {
    CollectionFactory<Book, Books> indexed = factory().index("genre");
    Books first = indexed.copyOf(List.of(A));
    Books second = indexed.copyOf(List.of(C));

    assertThat(first.findByGenre("sf")).containsExactly(A);
    assertThat(second.findByGenre("sf")).containsExactly(C);
    assertThat(second.add(A)).isTrue();
  }

  @Test
  void aQueryLeavesNothingBehindInItsSource() {
    Books sf = books.findByGenre("sf");

    assertThat(books.findAllByOrderByYearAsc()).containsExactly(B, D, C, A);
    assertThat(books.get(0)).isEqualTo(A);
    assertThat(sf.findByYear(2005)).isInstanceOf(Books.class).containsExactly(A);
    assertThat(sf.findByYear(2003)).isInstanceOf(Books.class).containsExactly(C);
  }

  @Test
  void aResultAndItsSourceChangeApart() {
    Books indexed = factory().index("genre").copyOf(ABCD);
    Books first = indexed.findByGenre("sf");
    Books second = indexed.findByGenre("sf");

    first.set(0, E);
    indexed.add(F);
    second.add(B);
    indexed.remove(C);

    assertThat(first).containsExactly(E, C);
    assertThat(second).containsExactly(A, C, B);
    assertThat(indexed.findByGenre("sf")).containsExactly(A, F);
  }

  @Test
  void aCopySharesStorageUntilAWrite() {
    Books copy = books.copy();
    assertThat(storage(copy))
        .isSameAs(storage(books))
        .isSameAs(storage(books.limit(4)))
        .isSameAs(storage(books.readOnly().skip(0)));

    books.set(0, E);

    assertThat(copy).isEqualTo(ABCD);
  }

  @Test
  void makingAResultRunsNoRuleButChangingItDoes() {
    List<Book> judged = new ArrayList<>();
    Books sf = factory().require(judged::add, "noted").copyOf(ABCD).findByGenre("sf");
    assertThat(judged).isEqualTo(ABCD);

    sf.add(B);

    assertThat(judged).containsExactly(A, B, C, D, B);
    assertBreaks(sf, () -> sf.add(X), BLANK_TITLE);
    assertBreaks(
        sf,
        () -> sf.add(C),
        "Books: the rule \"unique id\" is broken by 3:Cedar. It is there already.");
  }

  @Test
  void resultsAndViewsGetTheSameConstructorArguments() {
    Labelled labelled = DelegatingCollection.factory(Labelled.class).arguments("hall").copyOf(ABCD);

    assertThat(labelled.skip(1).reversed().subList(0, 1).copy().label).isEqualTo("hall");
  }

  @Test
  void plusChecksWhatItAddsAndLeavesItsSource() {
    assertThat(books.plus(List.of(E))).containsExactly(A, B, C, D, E);
    assertBreaks(books, () -> books.plus(List.of(E, X)), BLANK_TITLE);
    assertThat(books).isEqualTo(ABCD);
  }

  @Test
  void whatComesOfAReadOnlyCollectionIsReadOnlyButForItsCopy() {
    Books readOnly = books.readOnly();

    for (Books derived :
        List.of(
            readOnly,
            readOnly.findByGenre("sf"),
            readOnly.plus(List.of(E)),
            readOnly.subList(0, 2),
            readOnly.reversed())) {
      assertRefused(
          derived,
          () -> derived.add(F),
          UnsupportedOperationException.class,
          "This Books is read-only. Its copy() can be changed.");
      assertThat(derived.copy().add(F)).isTrue();
    }
    assertThat(books.plus(List.of(E)).add(F)).isTrue();
  }

  @Test
  void aReadOnlyListRefusesBeforeItLooksAtTheRequest() {
    QueryableList<Book> empty = QueryableList.copyOf(Book.class, List.of()).readOnly().limit(1);
    String message = "This QueryableList is read-only. Its copy() can be changed.";

    assertThatThrownBy(() -> empty.add(A)).hasMessage(message);
    assertThatThrownBy(empty::removeFirst).hasMessage(message);
    assertThatThrownBy(empty::removeLast).hasMessage(message);
    assertThatThrownBy(() -> empty.iterator().remove()).hasMessage(message);
  }

  @Test
  void aSubclassOfArrayListCannotKeepTheArrayThatItHandsOver() {
    Object[] kept = {Shelf.A, Shelf.B};
    class Sharing extends ArrayList<Book> {
      private static final long serialVersionUID = 1;

      @Override
      public Object[] toArray() {
        return kept;
      }
    }
    List<Book> copy = Shelf.factory().copyOf(new Sharing());

    kept[0] = Shelf.X;

    assertThat(copy).containsExactly(Shelf.A, Shelf.B);
  }
}
