package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.DelegatingCollection.wrap;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CachedTest {
  interface Totals {
    @Cached
    long years();
  }

  abstract static class Books implements DelegatingCollection<Book, Books>, Totals {
    int runs;
    boolean failing;

    @Override
    public long years() {
      runs++;
      if (failing) {
        throw new IllegalStateException("not now");
      }
      return stream().mapToLong(Book::year).sum();
    }

    @Cached
    String nothing() {
      runs++;
      return null;
    }

    @Cached
    abstract List<String> titles();
  }

  private final Books books = DelegatingCollection.copyOf(Books.class, List.of(A, B));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBodyRunsOnceUntilTheNextChange(boolean threadSafe) {
    Books some = threadSafe ? factory(Books.class).threadSafe().copyOf(books) : books;
    assertThat(List.of(some.years(), some.years())).containsExactly(4006L, 4006L);
    assertThat(some.runs).isEqualTo(1);
    some.subList(0, 1).clear();
    assertThat(List.of(some.years(), some.years())).containsExactly(2001L, 2001L);
    assertThat(some.runs).isEqualTo(2);
  }

  @Test
  void eachMethodAndEachInstanceHasAValueOfItsOwn() {
    List<String> titles = books.titles();
    assertThat(books.years()).isEqualTo(4006);
    assertThat(books.limit(1).years()).isEqualTo(2005);
    assertThat(books.subList(1, 2).years()).isEqualTo(2001);
    assertThat(books.titles()).isSameAs(titles).containsExactly("Amber", "Birch");
  }

  @Test
  void nullIsAValueToo() {
    assertThat(books.nothing()).isNull();
    assertThat(books.nothing()).isNull();
    assertThat(books.runs).isEqualTo(1);
  }

  @Test
  void anExceptionIsNotKept() {
    books.failing = true;
    assertThatThrownBy(books::years).hasMessage("not now");
    books.failing = false;
    assertThat(books.years()).isEqualTo(4006);
  }

  @Test
  void revalidateDropsTheValue() {
    List<String> titles = books.titles();
    books.revalidate();
    assertThat(books.titles()).isNotSameAs(titles);
  }

  @Test
  void aWrappedListCachesNothing() {
    List<Book> backing = new ArrayList<>(List.of(A));
    Books wrapped = wrap(Books.class, backing);
    assertThat(wrapped.years()).isEqualTo(2005);
    backing.set(0, B);
    assertThat(wrapped.years()).isEqualTo(2001);
  }

  abstract static class Uncacheable implements Iterable<Book> {
    @Cached
    abstract Book get(int index);

    @Cached
    abstract void clear();

    @Cached
    abstract Stream<Book> stream();

    @Cached
    abstract ListIterator<Book> listIterator();

    @Cached
    @Override
    public abstract Spliterator<Book> spliterator();

    @Cached
    final int last() {
      return hidden();
    }

    @Cached
    private int hidden() {
      return shared();
    }

    @Cached
    static int shared() {
      return 0;
    }
  }

  @Test
  void whatCannotBeCachedIsAFault() {
    String fixed = "a @Cached method is overridden, so it cannot be private, static or final.";
    assertRefused(
        Uncacheable.class,
        "clear(): a @Cached method takes no arguments and returns a value.",
        "get(int): a @Cached method takes no arguments and returns a value.",
        "hidden(): " + fixed,
        "last(): " + fixed,
        "listIterator(): its ListIterator can be used only once, so it cannot be @Cached. Return a List.",
        "shared(): " + fixed,
        "spliterator(): its Spliterator can be used only once, so it cannot be @Cached. Return a List.",
        "stream(): its Stream can be used only once, so it cannot be @Cached. Return a List.");
  }
}
