package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.D;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import java.util.List;
import java.util.ListIterator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ForwardingTest {
  @Forwarding(except = {"remove", "set", "add", "edit", "removeFirst"})
  interface Guarded extends DelegatingCollection<Book, Guarded> {}

  private final Guarded books = DelegatingCollection.copyOf(Guarded.class, List.of(A, B, C));

  @Test
  void everyOverloadOfAHiddenNameThrows() {
    assertHidden("Guarded", "remove", () -> books.remove(0));
    assertHidden("Guarded", "remove", () -> books.remove(A));
    assertHidden("Guarded", "removeFirst", books::removeFirst);
    assertHidden("Guarded", "edit", () -> books.edit(List::clear));
    assertThat(books).containsExactly(A, B, C);
  }

  @Test
  void aNameIsHiddenOnViewsResultsAndIteratorsToo() {
    assertHidden("Guarded", "set", () -> books.subList(0, 2).set(0, D));
    assertHidden("Guarded", "add", () -> books.reversed().add(D));
    assertHidden("Guarded", "add", () -> books.copy().add(D));
    ListIterator<Book> iterator = books.listIterator();
    iterator.next();
    assertHidden("Guarded", "remove", iterator::remove);
    assertHidden("Guarded", "set", () -> iterator.set(D));
    assertHidden("Guarded", "add", () -> iterator.add(D));
  }

  @Test
  void itHidesNamesAndNotKindsOfChange() {
    books.removeIf(A::equals);
    books.addLast(D);
    assertThat(books).containsExactly(B, C, D);
  }

  @Forwarding(only = {"size", "get", "add"})
  interface Few extends DelegatingCollection<Book, Few> {
    long countByGenre(String genre);
  }

  @Test
  void onlyHidesAllOtherNamesOfListAndEdit() {
    Few few = DelegatingCollection.copyOf(Few.class, List.of(A));
    few.add(B);
    assertThat(few.get(few.size() - 1)).isEqualTo(B);
    assertHidden("Few", "iterator", few::iterator);
    assertHidden("Few", "stream", few::stream);
    assertHidden("Few", "reversed", few::reversed);
    assertHidden("Few", "edit", () -> few.edit(List::clear));
  }

  @Test
  void queriesAndTheMethodsOfObjectAreNeverHidden() {
    Few few = DelegatingCollection.copyOf(Few.class, List.of(A, B));
    assertThat(few.countByGenre("sf")).isEqualTo(1);
    assertThat(few.limit(1).toString()).isEqualTo("[#1]");
    assertThat(few.equals(List.of(A, B))).isTrue();
    assertThat(few.hashCode()).isEqualTo(List.of(A, B).hashCode());
  }

  @Forwarding(
      only = {"size", "clear"},
      except = "get")
  interface Fewer extends Few {}

  @Test
  void aSubtypeCanHideMoreButNotLess() {
    Fewer fewer = DelegatingCollection.copyOf(Fewer.class, List.of(A));
    assertThat(fewer.size()).isEqualTo(1);
    assertHidden("Fewer", "add", () -> fewer.add(B));
    assertHidden("Fewer", "get", () -> fewer.get(0));
    assertHidden("Fewer", "clear", fewer::clear);
  }

  @Forwarding(only = "sise", except = "hashCod")
  interface Misspelt extends List<Book> {}

  @Test
  void aNameThatCannotBeHiddenIsAFault() {
    assertRefused(
        Misspelt.class,
        "@Forwarding: \"hashCod\" is no method of List that can be hidden. Choose from add, addAll, addFirst, addLast, clear, contains, containsAll, edit, forEach, get, getFirst, getLast, ...",
        "@Forwarding: \"sise\" is no method of List that can be hidden. Did you mean \"size\"?");
  }

  private static void assertHidden(String type, String name, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage(type + " does not forward " + name + ": see its @Forwarding.");
  }
}
