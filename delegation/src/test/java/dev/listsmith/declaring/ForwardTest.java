package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Forwarding;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ForwardTest {
  @Unique("id")
  interface Line extends Iterable<Book> {
    @Forward("add")
    Line enqueue(Book book);

    @Forward("add")
    void jump(int index, Book book);

    @Forward("removeFirst")
    Book dequeue();

    @Forward("remove")
    Book takeAt(int index);

    @Forward("remove")
    boolean cancel(Book book);

    @Forward("limit")
    Line next(int n);

    @Forward
    int size();

    Line addAll(List<Book> books);

    Line clear();
  }

  private final Line line = DelegatingCollection.copyOf(Line.class, List.of(A, B));

  @Test
  void aMethodIsForwardedUnderAnotherName() {
    assertThat(line.dequeue()).isEqualTo(A);
    assertThat(line.size()).isEqualTo(1);
  }

  @Test
  void theOverloadIsChosenByTheParameters() {
    line.jump(0, C);
    assertThat(line.takeAt(1)).isEqualTo(A);
    assertThat(line.cancel(B)).isTrue();
    assertThat(line).containsExactly(C);
  }

  @Test
  void anAliasIsGuarded() {
    assertThatThrownBy(() -> line.enqueue(A)).isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aMethodReturnsThisOnlyIfItsTargetDoesNotGiveTheDeclaredType() {
    assertThat(line.enqueue(C).enqueue(D)).isSameAs(line).containsExactly(A, B, C, D);
    assertThat(line.next(1)).isNotSameAs(line).containsExactly(A);
  }

  @Test
  void aChangeMayBeFluentUnderItsOwnNameWithNoAnnotation() {
    assertThat(line.clear().addAll(List.of(C))).isSameAs(line).containsExactly(C);
  }

  @Forwarding(except = "add")
  abstract static class Logged implements List<Book> {
    final List<String> log = new ArrayList<>();

    @Forward("add")
    abstract boolean superAdd(Book book);

    @Override
    public boolean add(Book book) {
      log.add(book.title());
      return superAdd(book);
    }
  }

  @Test
  void anOverrideCanUseAForwardAsItsSuperEvenIfTheNameIsHidden() {
    Logged books = DelegatingCollection.create(Logged.class);
    books.add(A);
    ((List<Book>) books).add(B);
    assertThat(books).containsExactly(A, B);
    assertThat(books.log).containsExactly("Amber", "Birch");
  }

  abstract static class Labelled {
    @SuppressWarnings("UnusedVariable") // the forwards read it
    private final StringBuilder notes = new StringBuilder();

    @Forward(value = "toString", to = "notes")
    abstract String allNotes();
  }

  abstract static class Desk extends Labelled implements Iterable<Book> {
    static final Map<String, Integer> FLOORS = Map.of("sf", 3);

    final Map<String, Book> loans = new HashMap<>();
    Desk spare;

    @Forward(value = "append", to = "notes")
    abstract Desk note(String text);

    @Forward(value = "put", to = "loans")
    abstract void lend(String reader, Book book);

    @Forward(to = "loans")
    abstract Book get(String reader);

    @Forward(value = "get", to = "FLOORS")
    abstract int floorOf(String genre);

    @Forward(value = "size", to = "readers")
    abstract int readerCount();

    @Forward(value = "indexOf", to = "titles")
    abstract int placeOf(String title);

    @Forward(value = "note", to = "spare")
    abstract Desk noteOnSpare(String text);

    abstract List<String> titles();

    Set<String> readers() {
      return loans.keySet();
    }
  }

  private final Desk desk = DelegatingCollection.copyOf(Desk.class, List.of(A, B));

  @Test
  void oneTypeForwardsToSeveralFieldsAndAccessors() {
    desk.note("due ").note("today").lend("first", A);
    assertThat(desk.allNotes()).isEqualTo("due today");
    assertThat(desk.get("first")).isEqualTo(A);
    assertThat(desk.floorOf("sf")).isEqualTo(3);
    assertThat(desk.readerCount()).isEqualTo(1);
    assertThat(desk.placeOf("Birch")).isEqualTo(1);
  }

  @Test
  void aFieldIsReadAtEachCall() {
    assertThatThrownBy(() -> desk.noteOnSpare("lost"))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("Cannot forward to Desk.spare, which is null.");
    desk.spare = DelegatingCollection.create(Desk.class);
    assertThat(desk.noteOnSpare("kept")).isSameAs(desk.spare);
    assertThat(desk.spare.allNotes()).isEqualTo("kept");
  }

  interface BookQueue extends Queue<Book> {
    @Override
    @Forward("add")
    boolean offer(Book book);

    @Override
    @Forward("removeFirst")
    Book remove();

    @Override
    @Forward("getFirst")
    Book element();

    @Override
    default Book poll() {
      return isEmpty() ? null : remove();
    }

    @Override
    default Book peek() {
      return isEmpty() ? null : element();
    }
  }

  @Test
  void forwardsCanImplementAnotherInterfaceOfTheJdk() {
    Queue<Book> queue = DelegatingCollection.copyOf(BookQueue.class, List.of(A));
    assertThat(queue.offer(B)).isTrue();
    assertThat(List.of(queue.poll(), queue.peek())).containsExactly(A, B);
  }
}
