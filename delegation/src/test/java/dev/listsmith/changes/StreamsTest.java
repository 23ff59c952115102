package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.numbered;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreamsTest {
  private static final String STALE = "The list was changed while a stream was reading it.";

  private final Books books = shelf();
  private final List<Book> seen = new ArrayList<>();

  @Test
  void aStreamBindsWhenItIsFirstUsed() {
    Stream<Book> stream = books.stream();

    books.add(E);

    assertThat(stream.isParallel()).isFalse();
    assertThat(stream.toList()).containsExactly(A, B, C, D, E);
  }

  @Test
  void aParallelStreamKeepsListOrder() {
    Stream<Book> stream = factory().copyOf(numbered(100)).parallelStream();

    assertThat(stream.isParallel()).isTrue();
    assertThat(stream.toList()).isEqualTo(numbered(100));
  }

  @Test
  void aSpliteratorSplitsWhatIsLeft() {
    Spliterator<Book> rest = books.spliterator();
    assertThat(rest.tryAdvance(seen::add)).isTrue();

    Spliterator<Book> front = rest.trySplit();

    assertThat(front.trySplit()).isNull();
    assertThat(List.of(front.getExactSizeIfKnown(), rest.getExactSizeIfKnown()))
        .containsExactly(1L, 2L);
    front.forEachRemaining(seen::add);
    rest.forEachRemaining(seen::add);
    assertThat(rest.tryAdvance(seen::add)).isFalse();
    assertThat(seen).isEqualTo(ABCD);
  }

  @Test
  @SuppressWarnings("ModifySourceCollectionInStream") // that is the point
  void aChangeWhileItReadsFailsFast() {
    assertThatThrownBy(() -> books.spliterator().tryAdvance(books::remove)).hasMessage(STALE);
    assertThatThrownBy(() -> books.stream().forEach(books::remove)).hasMessage(STALE);
    assertThat(books).containsExactly(C, D);
    assertThatThrownBy(() -> books.stream().filter(D::equals).forEach(books::remove))
        .hasMessage(STALE);
  }

  @Test
  void aStaleSpliteratorShowsNothing() {
    Spliterator<Book> front = books.spliterator().trySplit();

    books.clear();

    assertThatThrownBy(() -> front.tryAdvance(seen::add))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(seen).isEmpty();
  }

  @Test
  void theSpliteratorOfAThreadSafeCollectionSaysThatItReadsASnapshot() {
    Books shared = factory().threadSafe().copyOf(ABCD);
    Spliterator<Book> snapshot = shared.subList(0, 4).spliterator();
    shared.clear();

    assertThat(snapshot.trySplit().hasCharacteristics(Spliterator.IMMUTABLE)).isTrue();
    assertThat(snapshot.hasCharacteristics(Spliterator.IMMUTABLE)).isTrue();
    assertThat(snapshot.estimateSize()).isEqualTo(2);
    assertThat(books.spliterator().hasCharacteristics(Spliterator.IMMUTABLE)).isFalse();
  }
}
