package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.BeforeAdd;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class HooksTest {
  interface Words extends DelegatingCollection<String, Words> {
    @BeforeAdd
    static String strip(String word) {
      return word.strip();
    }

    @Invariant("no spaces")
    static boolean isOneWord(String word) {
      return !word.contains(" ");
    }
  }

  interface Lines extends List<StringBuilder> {
    @BeforeAdd
    default void number(StringBuilder line) {
      line.insert(0, size() + ". ");
    }
  }

  private final List<Book> seen = new ArrayList<>();
  private final CollectionFactory<Book, Books> watching =
      factory()
          .beforeAdd(
              book -> {
                seen.add(book);
                return book;
              });

  @Test
  void hooksConvertInOrderAndThenTheRulesJudgeTheResult() {
    Words words =
        DelegatingCollection.factory(Words.class)
            .beforeAdd(word -> word.replace('_', ' ') + "!")
            .copyOf(List.of(" a "));

    assertThat(words).containsExactly("a!");
    assertBreaks(words, () -> words.add("b_c"), "Words: the rule \"no spaces\" is broken by b c!.");
  }

  @Test
  void aVoidHookPreparesTheElementItself() {
    Lines lines = DelegatingCollection.create(Lines.class);
    StringBuilder second = new StringBuilder("b");

    lines.add(new StringBuilder("a"));
    lines.add(second);

    assertThat(lines.toString()).isEqualTo("[0. a, 1. b]");
    assertThat(lines.get(1)).isSameAs(second);
  }

  @Test
  void aHookThatGivesNullIsRefused() {
    Books books = factory().beforeAdd(book -> null).create();

    assertRefused(
        books,
        () -> books.add(A),
        NullPointerException.class,
        "A before-add hook of Books returned null. Return the element, or throw to refuse it.");
  }

  @Test
  void aHookNeverSeesNull() {
    Books books = watching.create();

    assertRefused(
        books, () -> books.add(null), NullPointerException.class, "Books holds no nulls.");
    assertThat(seen).isEmpty();
  }

  @Test
  @SuppressWarnings("unchecked") // heap pollution is the point
  void aHookNeverSeesAnotherClassFromAnEarlierHook() {
    UnaryOperator<?> polluting = (UnaryOperator<Object>) book -> "text";
    Books books =
        factory().beforeAdd((UnaryOperator<Book>) polluting).beforeAdd(book -> A).create();

    assertRefused(
        books, () -> books.add(A), ClassCastException.class, "Books holds Book, not \"text\".");
  }

  @Test
  void aHookRunsOncePerElementInTheCallersOrder() {
    Books books = watching.copyOf(List.of(A, B));

    books.reversed().addAll(List.of(C, D));
    books.reversed().edit(draft -> draft.addAll(1, List.of(E, F)));

    assertThat(seen).containsExactly(A, B, C, D, E, F);
    assertThat(books).containsExactly(D, C, A, F, E, B);
  }

  @Test
  void noHookRunsForWhatOnlyMovesOrIsThereAlready() {
    Books books = watching.wrap(new ArrayList<>(ABCD));

    books.sort(BY_YEAR);
    books.edit(Collections::reverse);
    books.revalidate();

    assertThat(books.copy().findByGenre("sf")).containsExactly(A, C);
    assertThat(seen).isEmpty();
  }

  abstract static class Meddling implements DelegatingCollection<String, Meddling> {
    private final Consumer<List<String>> meddle;

    Meddling(Consumer<List<String>> meddle) {
      this.meddle = meddle;
    }

    @BeforeAdd
    String entering(String word) {
      if (word.equals("first")) {
        meddle.accept(this);
      }
      return word;
    }
  }

  @Test
  void aHookCannotChangeItsCollectionDuringTheFirstLoadOrLater() {
    List<Consumer<List<String>>> changes =
        List.of(words -> words.add("second"), words -> words.remove("absent"));
    for (Consumer<List<String>> change : changes) {
      var factory = DelegatingCollection.factory(Meddling.class).arguments(change);

      assertThatThrownBy(() -> factory.copyOf(List.of("first")))
          .isInstanceOf(IllegalStateException.class);
      assertThatThrownBy(() -> factory.create().add("first"))
          .isInstanceOf(IllegalStateException.class);
    }
  }
}
