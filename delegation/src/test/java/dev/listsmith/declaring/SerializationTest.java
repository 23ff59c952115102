package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.X;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.BeforeAdd;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SerializationTest {
  private final CollectionFactory<Book, Archive> archives = factory(Archive.class);
  private final Archive books = archives.copyOf(List.of(A, B, C));

  @Test
  void theDeclaredTypeIsWrittenAndNeverTheGeneratedClass() throws Exception {
    assertThat(new String(Streams.write(books), ISO_8859_1))
        .contains(Archive.class.getName())
        .doesNotContain("$Listsmith", "listsmith.list");
  }

  interface Unmarked extends List<Book> {}

  @Test
  void aTypeThatIsNotSerializableIsNotWritten() {
    assertThatThrownBy(() -> Streams.write(DelegatingCollection.create(Unmarked.class)))
        .isInstanceOf(NotSerializableException.class);
  }

  @Test
  void aViewOrAWrapperIsReadAsACollectionOfItsOwn() throws Exception {
    assertThat(Streams.roundTrip(books.subList(1, 2))).containsExactly(B);
    assertThat(Streams.roundTrip(books.reversed())).containsExactly(C, B, A);
    Archive read = Streams.roundTrip(archives.wrapLazily(() -> List.of(A, B)));
    read.add(C);
    assertThat(read).containsExactly(A, B, C);
  }

  interface ShelfV1 extends List<Book>, Serializable {}

  interface ShelfV2 extends List<Book>, Serializable {
    @Invariant("a book has a title")
    static boolean hasTitle(Book book) {
      return !book.title().isBlank();
    }

    List<String> titles();
  }

  @Test
  void aTypeThatHasGainedMethodsReadsOldDataAndChecksIt() throws Exception {
    byte[] good = Streams.write(DelegatingCollection.copyOf(ShelfV1.class, List.of(A)));
    byte[] bad = Streams.write(DelegatingCollection.copyOf(ShelfV1.class, List.of(X)));
    assertThat(((ShelfV2) Streams.read(Streams.replace(good, "ShelfV1", "ShelfV2"))).titles())
        .containsExactly("Amber");
    assertThatThrownBy(() -> Streams.read(Streams.replace(bad, "ShelfV1", "ShelfV2")))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage("ShelfV2: the rule \"a book has a title\" is broken by #9.")
        .hasCauseInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aWholeCollectionIsCheckedByAllRulesAndAResultByItsElementRulesAndKeys() throws Exception {
    assertThat(Streams.roundTrip(books.limit(1))).containsExactly(A);
    assertThatThrownBy(() -> Streams.roundTrip(archives.wrapLazily(() -> List.of(A))))
        .hasMessage("Archive: the rule \"there are two books or more\" is broken.");
    assertThatThrownBy(() -> Streams.roundTrip(archives.wrapLazily(() -> List.of(A, X)).skip(1)))
        .hasMessage("Archive: the rule \"a book has a title\" is broken by #9.");
    assertThatThrownBy(() -> Streams.roundTrip(archives.wrapLazily(() -> List.of(A, A)).copy()))
        .hasMessageContaining("unique id");
  }

  static final class Tally implements Consumer<Change<String>>, Serializable {
    private static final long serialVersionUID = 1L;
    int changes;

    @Override
    public void accept(Change<String> change) {
      changes++;
    }
  }

  abstract static class Notes implements DelegatingCollection<String, Notes>, Serializable {
    private static final long serialVersionUID = 1L;
    final Tally tally;
    final String mark;
    int scratch;

    Notes(Tally tally, String mark) {
      this.tally = tally;
      this.mark = mark;
    }

    @BeforeAdd
    String marked(String note) {
      return note + mark;
    }
  }

  @Test
  void argumentsAndListenersAreKeptFieldsAreNotAndNoHookRuns() throws Exception {
    Tally tally = new Tally();
    Notes notes =
        factory(Notes.class).arguments(tally, "!").afterChange(tally).copyOf(List.of("a"));
    notes.scratch = 5;
    Notes read = Streams.roundTrip(notes);
    read.add("b");
    assertThat(read).containsExactly("a!", "b!");
    assertThat(List.of(read.tally.changes, tally.changes, read.scratch)).containsExactly(1, 0, 0);
    assertThat(Streams.roundTrip(factory(Notes.class).arguments(null, "?").create()).tally)
        .isNull();
  }

  interface Bag<T> extends DelegatingCollection<T, Bag<T>>, Serializable {}

  @Test
  @SuppressWarnings("unchecked") // a class literal cannot have type arguments
  void theElementClassOfAGenericTypeIsKept() throws Exception {
    Bag<Book> read =
        Streams.roundTrip(factory((Class<Bag<Book>>) (Class<?>) Bag.class, Book.class).create());
    assertThat(List.of(read.respondsTo("countByYear"), read.respondsTo("countByPages")))
        .containsExactly(true, false);
  }

  @Test
  void aSettingThatCannotBeWrittenIsAnError() {
    assertUnwritable(
        archives.require(book -> true, "any"),
        "require(...), and that lambda is not Serializable. Make it so, or declare it on the type instead.");
    assertUnwritable(
        archives.beforeAdd(book -> book),
        "beforeAdd(...), and that lambda is not Serializable. Make it so, or declare it on the type instead.");
    assertUnwritable(
        archives.afterChange(change -> {}),
        "afterChange(...), and that lambda is not Serializable. Make it so.");
    assertUnwritable(
        archives.accessWith(MethodHandles.lookup()),
        "accessWith(...), and java.lang.invoke.MethodHandles$Lookup is not Serializable. Open the package in the module-info instead.");
  }

  @Test
  void aResultHasNoListenersToWrite() throws Exception {
    Archive listened = archives.afterChange(change -> {}).unique("year").copyOf(books);
    Archive read = Streams.roundTrip(listened.limit(2));
    assertThatThrownBy(() -> read.add(new Book(7, "Twin", "sf", 2005)))
        .hasMessageContaining("unique year");
  }

  static final class Order implements Serializable {
    private static final long serialVersionUID = 1L;
    final Lines lines = DelegatingCollection.create(Lines.class);
    final String number = "7";
  }

  static final class Line implements Serializable {
    private static final long serialVersionUID = 1L;
    final Order order;

    Line(Order order) {
      this.order = order;
    }
  }

  interface Lines extends List<Line>, Serializable {
    @Invariant
    static boolean isOrdered(Line line) {
      return line.order.number != null;
    }
  }

  @Test
  void anElementMayReferToTheOwnerAndRulesSeeTheWholeGraph() throws Exception {
    Order order = new Order();
    order.lines.add(new Line(order));
    Order read = Streams.roundTrip(order);
    assertThat(read.lines.get(0).order).isSameAs(read);
    Line line = Streams.roundTrip(order.lines.get(0));
    assertThat(line.order.lines).containsExactly(line);
  }

  /** The JDK's own {@code List.of} has the same limit. */
  @Test
  void aCycleThatStartsAtTheCollectionCannotBeRead() {
    Order order = new Order();
    order.lines.add(new Line(order));
    assertThatThrownBy(() -> Streams.roundTrip(order.lines))
        .isInstanceOf(ClassCastException.class)
        .hasMessageContaining("to field " + Order.class.getName() + ".lines");
  }

  abstract static class Replaced implements Iterable<Book>, Serializable {
    private static final long serialVersionUID = 1L;

    protected Object writeReplace() {
      return "my own form";
    }
  }

  @Test
  void aWriteReplaceOfTheUsersIsKept() throws Exception {
    assertThat(Streams.read(Streams.write(DelegatingCollection.create(Replaced.class))))
        .isEqualTo("my own form");
  }

  private void assertUnwritable(CollectionFactory<Book, Archive> factory, String reason) {
    assertThatThrownBy(() -> Streams.write(factory.copyOf(books)))
        .isInstanceOf(NotSerializableException.class)
        .hasMessage("Archive cannot be written without what was given to " + reason);
  }
}
