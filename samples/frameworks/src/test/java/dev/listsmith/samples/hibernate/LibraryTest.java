package dev.listsmith.samples.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.listsmith.InvariantViolationException;
import jakarta.persistence.PersistenceConfiguration;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LibraryTest {
  private static SessionFactory database;

  private Long id;

  @BeforeAll
  static void open() {
    database =
        new PersistenceConfiguration("libraries")
            .managedClass(Library.class)
            .managedClass(Book.class)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:libraries")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .property("hibernate.generate_statistics", true)
            .createEntityManagerFactory()
            .unwrap(SessionFactory.class);
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @BeforeEach
  void shelveFourBooks() {
    database.getSchemaManager().truncate();
    Library library = new Library();
    library.books().add(new Book("Amber", "sf"));
    library.books().addAll(List.of(new Book("Birch", "crime"), new Book("Cedar", "sf")));
    library.books().add(new Book("Dawn", "poetry"));
    database.inTransaction(session -> session.persist(library));
    id = library.id();
    database.getStatistics().clear();
  }

  @Test
  void aRemovalChangesTheSameManagedListAndDeletesTheOrphan() {
    database.inTransaction(
        session -> {
          Library library = session.find(Library.class, id);
          Books managed = library.books();

          library.books().remove(library.books().getByTitle("Amber"));

          assertThat(library.books()).isSameAs(managed);
          assertThat(managed).extracting("title").containsExactly("Birch", "Cedar", "Dawn");
        });

    assertThat(rows()).isEqualTo("Birch Cedar Dawn");
  }

  static Stream<Arguments> changes() {
    return Stream.of(
        change("add", books -> books.add(elm()), "Amber Birch Cedar Dawn Elm"),
        change("add at", books -> books.add(1, elm()), "Amber Birch Cedar Dawn Elm"),
        change("addAll", books -> books.addAll(List.of(elm())), "Amber Birch Cedar Dawn Elm"),
        change("set", books -> books.set(0, elm()), "Birch Cedar Dawn Elm"),
        change("remove at", books -> books.remove(1), "Amber Cedar Dawn"),
        change("removeIf", books -> books.removeIf(b -> b.getTitle().contains("r")), "Dawn"),
        change("deleteBy", books -> books.deleteByGenre("sf"), "Birch Dawn"),
        change("clear", Books::clear, ""),
        change("clear a part", books -> books.subList(1, 3).clear(), "Amber Dawn"),
        change("iterator", LibraryTest::removeFirstByIterator, "Birch Cedar Dawn"),
        change(
            "replaceAll",
            books -> books.replaceAll(book -> new Book(book.getTitle() + "2", "sf")),
            "Amber2 Birch2 Cedar2 Dawn2"),
        change(
            "sort",
            books -> books.sort(Comparator.comparing(Book::getGenre)),
            "Amber Birch Cedar Dawn"),
        change(
            "edit",
            books ->
                books.edit(
                    draft -> {
                      Collections.reverse(draft);
                      draft.set(1, elm());
                    }),
            "Amber Birch Dawn Elm"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void everyChangeReachesTheRows(Consumer<Books> change, String titles) {
    database.inTransaction(session -> change.accept(booksIn(session)));

    assertThat(rows()).isEqualTo(titles);
    database.inTransaction(
        session -> assertThat(String.join(" ", booksIn(session).titles())).isEqualTo(titles));
  }

  @Test
  void theListIsLoadedOnlyWhenUsedAndOnlyOnce() {
    database.inTransaction(
        session -> {
          Library library = session.find(Library.class, id);
          Books books = library.books();
          assertThat(Hibernate.isInitialized(library.books())).isFalse();

          assertThat(books.findByGenreOrderByTitleDesc("sf").titles())
              .containsExactly("Cedar", "Amber");
          assertThat(books.getByTitle("Dawn").getGenre()).isEqualTo("poetry");
        });

    assertThat(database.getStatistics().getPrepareStatementCount()).isEqualTo(2);
  }

  @Test
  void aRefusedChangeWritesNoRowAndLeavesTheBookUnshelved() {
    Book sound = elm();

    database.inTransaction(
        session -> {
          Books books = booksIn(session);
          assertThatThrownBy(() -> books.addAll(List.of(sound, new Book("", "sf"))))
              .isInstanceOf(InvariantViolationException.class);
          assertThatThrownBy(() -> books.set(0, new Book("Dawn", "sf")))
              .isInstanceOf(InvariantViolationException.class);
        });

    Statistics counts = database.getStatistics();
    assertThat(counts.getEntityInsertCount()).isZero();
    assertThat(counts.getEntityUpdateCount()).isZero();
    assertThat(counts.getEntityDeleteCount()).isZero();
    assertThat(sound.getLibrary()).isNull();
    assertThat(rows()).isEqualTo("Amber Birch Cedar Dawn");
  }

  @Test
  void aReferenceFromBeforePersistStaysGoodAndSeesLateIds() {
    Library library = new Library();
    Books books = library.books();
    Book elm = elm();
    books.add(elm);

    database.inTransaction(
        session -> {
          session.persist(library);
          books.add(new Book("Fir", "sf"));
        });

    assertThat(books.findById(elm.getId())).containsSame(elm);
    assertThat(rows()).isEqualTo("Amber Birch Cedar Dawn Elm Fir");
  }

  @Test
  void aResultOutlivesTheSessionButAnUnloadedListDoesNot() {
    Books result = database.fromSession(in -> booksIn(in).findByGenreOrderByTitleDesc("sf"));
    Books unloaded = database.fromSession(this::booksIn);

    assertThat(result.titles()).containsExactly("Cedar", "Amber");
    assertThatThrownBy(unloaded::titles).isInstanceOf(LazyInitializationException.class);
  }

  private static Arguments change(String name, Consumer<Books> change, String titles) {
    return argumentSet(name, change, titles);
  }

  private static void removeFirstByIterator(Books books) {
    Iterator<Book> each = books.iterator();
    each.next();
    each.remove();
  }

  private static Book elm() {
    return new Book("Elm", "crime");
  }

  private Books booksIn(Session session) {
    return session.find(Library.class, id).books();
  }

  /** Every title in the table, so that an orphan would show. */
  private static String rows() {
    return String.join(
        " ",
        database.<List<String>>fromSession(
            session ->
                session
                    .createNativeQuery("select title from Book order by title", String.class)
                    .list()));
  }
}
