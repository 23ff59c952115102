package dev.listsmith.declaring;

import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.Cached;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import dev.listsmith.Invariant;
import dev.listsmith.LookupBy;
import dev.listsmith.Operation;
import dev.listsmith.Unique;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The types in the fixtures that release 1.1 wrote, which name them: do not rename or move any. */
final class StoredTypes {
  private StoredTypes() {}

  @Unique(value = "title", ignoreCase = true)
  @Unique({"genre", "year"})
  @LookupBy("title")
  @Allows({Operation.APPEND, Operation.REPLACE})
  @Forwarding(except = "replaceAll")
  interface Annotated extends DelegatingCollection<Book, Annotated>, Serializable {
    @BeforeAdd
    static Book mark(Book book) {
      return new Book(book.id(), book.title() + "!", book.genre(), book.year());
    }

    @Cached
    List<String> titles();

    Book saveByTitle(Book book);
  }

  @Unique("id")
  interface Narrow extends Iterable<Book>, Serializable {
    boolean add(Book book);
  }

  interface Generic<T> extends DelegatingCollection<T, Generic<T>>, Serializable {
    long countByGenre(String genre);
  }

  abstract static class Shelf implements DelegatingCollection<Book, Shelf>, Serializable {
    private static final long serialVersionUID = 1L;

    final int capacity;
    final @Nullable String label;

    Shelf(int capacity, @Nullable String label) {
      this.capacity = capacity;
      this.label = label;
    }

    @Invariant("the books fit")
    boolean fits() {
      return size() <= capacity;
    }
  }

  /** Its elements are collections themselves. */
  interface Archives extends List<Archive>, Serializable {}

  enum Stripping implements UnaryOperator<Book> {
    TITLES;

    @Override
    public Book apply(Book book) {
      return new Book(book.id(), book.title().strip(), book.genre(), book.year());
    }
  }

  /** A listener that is written beside its collection, so that a test can ask what it heard. */
  static final class Diary implements Consumer<Change<Book>>, Serializable {
    private static final long serialVersionUID = 1L;

    final ArrayList<String> heard = new ArrayList<>();

    @Override
    public void accept(Change<Book> change) {
      heard.add(change.toString());
    }
  }

  static final class Team implements Serializable {
    private static final long serialVersionUID = 1L;

    final Players players = DelegatingCollection.create(Players.class);
  }

  record Player(String name, Team team) implements Serializable {}

  @Unique("name")
  interface Players extends List<Player>, Serializable {}
}
