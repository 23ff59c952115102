package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BIRCH;
import static dev.listsmith.json.Library.X;
import static dev.listsmith.json.Library.array;
import static dev.listsmith.json.Library.books;
import static dev.listsmith.json.Library.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonMerge;
import dev.listsmith.Allows;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Operation;
import dev.listsmith.QueryableList;
import dev.listsmith.json.Json.Failure;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpdatingTest extends OnBothJacksons {
  static class Merged {
    @JsonMerge public Books full = books(AMBER);
    @JsonMerge public Shelf narrow = shelf(AMBER);
    @JsonMerge public List<Book> list = books(AMBER);
    @JsonMerge public List<Book> ordinary = new ArrayList<>(List.of(AMBER));
    @JsonMerge public Books absent;
  }

  @Allows(Operation.REMOVE)
  interface Dwindling extends DelegatingCollection<Book, Dwindling> {}

  @Forwarding(except = {"add", "addAll"})
  interface Closed extends List<Book> {}

  @ParameterizedTest
  @ValueSource(classes = {Books.class, Shelf.class})
  void updatingAppendsAllOrNothing(Class<? extends Iterable<Book>> type) {
    Iterable<Book> target = json.read(array(A), type);

    assertThat(json.failureOf(() -> json.update(target, array(B, X))).path()).isEqualTo("[1]");
    assertThat(json.failureOf(() -> json.update(target, array(B, A))).path()).isEqualTo("[1]");
    assertThat(json.failureOf(() -> json.update(target, array(B, "3"))).path()).isEqualTo("[1]");
    assertThat(target).containsExactly(AMBER);

    assertThat(json.update(target, array(B))).isSameAs(target).containsExactly(AMBER, BIRCH);
  }

  @Test
  void aGenericCollectionIsUpdatedWithItsOwnElements() {
    QueryableList<Book> target = QueryableList.copyOf(Book.class, List.of(AMBER));

    assertThat(json.update(target, array(B))).containsExactly(AMBER, BIRCH);
  }

  @Test
  void anErrorNamesTheDeclaredType() {
    assertThat(json.failureOf(() -> json.update(shelf(), "[null]")).message())
        .isEqualTo("Shelf holds no nulls.");
  }

  @Test
  void anUpdateIsOneChange() {
    List<List<Book>> changes = new ArrayList<>();
    Books target =
        DelegatingCollection.factory(Books.class)
            .afterChange(change -> changes.add(change.added()))
            .create();

    json.update(target, array(A, B));

    assertThat(changes).containsExactly(List.of(AMBER, BIRCH));
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "narrow", "list"})
  void aRefusedMergeChangesNothing(String property) {
    Merged target = new Merged();

    Failure failure =
        json.failureOf(() -> json.update(target, "{'" + property + "':" + array(B, X) + "}"));

    assertThat(failure.path()).isEqualTo(property + "[1]");
    assertThat(failure.cause()).isInstanceOf(InvariantViolationException.class);
    assertThat(json.write(target)).isEqualTo(json.write(new Merged()));
  }

  @Test
  void mergingAppendsToWhatIsThere() {
    Merged merged =
        json.read(
            "{'full':B,'narrow':B,'list':B,'ordinary':B,'absent':B}".replace("B", array(B)),
            Merged.class);

    assertThat(merged.full).containsExactly(AMBER, BIRCH);
    assertThat(merged.narrow).containsExactly(AMBER, BIRCH);
    assertThat(merged.list).isInstanceOf(Books.class).containsExactly(AMBER, BIRCH);
    assertThat(merged.ordinary).isInstanceOf(ArrayList.class).containsExactly(AMBER, BIRCH);
    assertThat(merged.absent).containsExactly(BIRCH);
  }

  @Test
  void whatTakesNoAppendTakesNoUpdate() {
    List<List<Book>> targets =
        List.of(
            books().readOnly(),
            DelegatingCollection.create(Dwindling.class),
            DelegatingCollection.create(Closed.class));

    for (List<Book> target : targets) {
      assertThat(json.failureOf(() -> json.update(target, array(A))).cause())
          .isInstanceOf(UnsupportedOperationException.class);
      assertThat(json.update(target, "[]")).isEmpty();
    }
  }

  @Test
  void theFirstLoadIsExemptFromWhatATypeAllows() {
    assertThat(json.read(array(A), Dwindling.class)).containsExactly(AMBER);
  }
}
