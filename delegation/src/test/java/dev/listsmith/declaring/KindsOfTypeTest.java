package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.DelegatingCollection.wrap;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class KindsOfTypeTest {
  interface Full extends DelegatingCollection<Book, Full> {}

  interface PlainList extends List<Book> {
    PlainList findByGenre(String genre);

    PlainList filter(Predicate<? super Book> test);
  }

  interface PlainCollection extends Collection<Book> {
    List<String> titles();
  }

  interface Narrow extends Iterable<Book> {
    boolean add(Book book);

    int size();

    Narrow filter(Predicate<Book> test);

    Narrow subList(int from, int to);

    ListIterator<Book> listIterator();
  }

  interface OtherNarrow extends Iterable<Book> {}

  interface Ends extends Iterable<Book> {
    void addFirst(Book book);

    void addLast(Book book);

    Book getFirst();

    Book getLast();

    Book removeFirst();

    Book removeLast();

    Ends reversed();
  }

  @Test
  void aFullTypeIsAListWhoseFiltersKeepTheType() {
    Full books = DelegatingCollection.copyOf(Full.class, List.of(A, B, C));
    assertThat(books.reject(book -> book.id() == 2).limit(5)).isEqualTo(List.of(A, C));
    assertThat(List.of(A, B, C)).isEqualTo(books).hasSameHashCodeAs(books);
    assertThat(books).hasToString("[#1, #2, #3]");
  }

  @Test
  void aPlainListHasOnlyWhatItDeclares() {
    PlainList books = DelegatingCollection.copyOf(PlainList.class, List.of(A, B, C));
    assertThat(books).isNotInstanceOf(DelegatingCollection.class);
    assertThat(books.findByGenre("sf").filter(book -> book.year() < 2005)).containsExactly(C);
    assertThat(books.subList(0, 2)).isInstanceOf(PlainList.class).containsExactly(A, B);
  }

  @Test
  void aPlainCollectionIsNoListButItsIteratorRemoves() {
    PlainCollection books = DelegatingCollection.copyOf(PlainCollection.class, List.of(A, B));
    Iterator<Book> iterator = books.iterator();
    iterator.next();
    iterator.remove();
    assertThat(books.titles()).containsExactly("Birch");
    assertThat(books)
        .isNotInstanceOfAny(List.class, RandomAccess.class)
        .isNotEqualTo(List.of(B))
        .isEqualTo(DelegatingCollection.copyOf(PlainCollection.class, List.of(B)));
  }

  @Test
  void aNarrowTypeForwardsTheFewMethodsThatItDeclares() {
    Narrow books = DelegatingCollection.copyOf(Narrow.class, List.of(A, B));
    assertThat(books.add(C)).isTrue();
    assertThat(books.size()).isEqualTo(3);
    assertThat(books.filter(book -> book.id() > 1)).containsExactly(B, C);
  }

  @Test
  void neitherANarrowTypeNorItsViewsCanBeCastToACollection() {
    Narrow books = DelegatingCollection.copyOf(Narrow.class, List.of(A, B));
    assertThat(books).isNotInstanceOf(Collection.class);
    assertThat(books.subList(0, 1)).isNotInstanceOf(Collection.class);
  }

  @Test
  void theIteratorsOfANarrowTypeOnlyRead() {
    Narrow books = DelegatingCollection.copyOf(Narrow.class, List.of(A, B));
    Iterator<Book> plain = books.iterator();
    ListIterator<Book> both = books.listIterator();
    plain.next();
    both.next();
    for (ThrowingCallable change :
        List.<ThrowingCallable>of(
            plain::remove, both::remove, () -> both.set(C), () -> both.add(C))) {
      assertThatThrownBy(change)
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessage("The iterator of Narrow is read-only, since the type is not a Collection.");
    }
    assertThat(books).containsExactly(A, B);
  }

  @Test
  void aNarrowTypeEqualsOnlyItsOwnTypeWithTheSameElements() {
    Narrow same = wrap(Narrow.class, List.of(A, B));
    assertThat((Object) DelegatingCollection.copyOf(Narrow.class, List.of(A, B)))
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(DelegatingCollection.copyOf(Narrow.class, List.of(B, A)))
        .isNotEqualTo(DelegatingCollection.copyOf(OtherNarrow.class, List.of(A, B)))
        .isNotEqualTo(List.of(A, B))
        .hasToString("[#1, #2]");
  }

  @Test
  void theMethodsOfJava21MeanTheSameOnAnyJdk() {
    Ends books = DelegatingCollection.copyOf(Ends.class, List.of(B));
    books.addFirst(A);
    books.addLast(C);
    books.reversed().addFirst(D);
    assertThat(books).containsExactly(A, B, C, D);
    assertThat(List.of(books.getFirst(), books.getLast())).containsExactly(A, D);
    assertThat(List.of(books.removeFirst(), books.removeLast())).containsExactly(A, D);
    assertThat(books.reversed()).containsExactly(C, B);
    assertThatThrownBy(DelegatingCollection.create(Ends.class)::removeLast)
        .isInstanceOf(NoSuchElementException.class);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // a list that is not RandomAccess
  void aListIsRandomAccessOnlyIfItsBackingListIsKnownToBe() {
    for (CollectionFactory<Book, Full> books :
        List.of(factory(Full.class), factory(Full.class).threadSafe())) {
      assertThat(books.create()).isInstanceOf(RandomAccess.class);
      assertThat(books.wrap(new ArrayList<>())).isInstanceOf(RandomAccess.class);
      assertThat(books.wrap(new LinkedList<>())).isNotInstanceOf(RandomAccess.class);
      assertThat(books.wrapLazily(ArrayList::new)).isNotInstanceOf(RandomAccess.class);
    }
  }
}
