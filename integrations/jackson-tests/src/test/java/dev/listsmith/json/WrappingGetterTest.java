package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BIRCH;
import static dev.listsmith.json.Library.X;
import static dev.listsmith.json.Library.array;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import dev.listsmith.json.Json.Failure;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An entity keeps an ordinary list in a field, and its getter puts a declared type in front. */
class WrappingGetterTest extends OnBothJacksons {
  static class Entity {
    private List<Book> books = new ArrayList<>();
    private List<Book> unset;
    private ArrayList<Book> concrete = new ArrayList<>();
    private List<Book> narrow = new ArrayList<>();
    private List<Book> eager;
    private List<Book> marked = new ArrayList<>();

    public Books getBooks() {
      return DelegatingCollection.factory(Books.class).wrapLazily(() -> books);
    }

    public Books getUnset() {
      return DelegatingCollection.factory(Books.class).wrapLazily(() -> unset);
    }

    public Books getConcrete() {
      return DelegatingCollection.factory(Books.class).wrapLazily(() -> concrete);
    }

    public Shelf getNarrow() {
      return DelegatingCollection.factory(Shelf.class).wrapLazily(() -> narrow);
    }

    public Books getEager() {
      return DelegatingCollection.wrap(Books.class, eager);
    }

    public Books getMarked() {
      return DelegatingCollection.factory(Books.class)
          .beforeAdd(book -> new Book(book.id(), book.title() + "!"))
          .wrapLazily(() -> marked);
    }
  }

  static class Named extends Entity {
    @JsonCreator
    Named(@JsonProperty("name") String name) {}
  }

  @ParameterizedTest
  @ValueSource(strings = {"books", "unset", "concrete", "narrow"})
  void theGettersRulesJudgeWhatJacksonWritesToTheField(String key) {
    for (String bad : List.of(array(B, X), array(A, A))) {
      String entry = "'" + key + "':" + bad;
      for (Failure failure :
          List.of(
              json.failureOf("{" + entry + "}", Entity.class),
              json.failureOf("{'" + key + "':null," + entry + "}", Entity.class),
              json.failureOf("{" + entry + ",'name':'n'}", Named.class))) {
        assertThat(failure.cause()).isInstanceOf(InvariantViolationException.class);
        assertThat(failure.path()).isEqualTo(key + "[1]");
      }
    }
  }

  @Test
  void theFieldGetsAnOrdinaryListSoThatEachHookRunsOnce() {
    Entity entity = json.read("{'marked':" + array(A) + "}", Entity.class);
    entity.getMarked().add(BIRCH);

    assertThat(entity.marked).isExactlyInstanceOf(ArrayList.class);
    assertThat(entity.marked).extracting(Book::title).containsExactly("Amber!", "Birch!");
  }

  static class Copying {
    private List<Book> books = new ArrayList<>();

    public Books getBooks() {
      return DelegatingCollection.factory(Books.class)
          .beforeAdd(book -> new Book(book.id(), book.title() + "!"))
          .copyOf(books);
    }
  }

  @Test
  void aGetterThatCopiesItsFieldIsLeftToRunTheHooks() {
    assertThat(json.read("{'books':" + array(A) + "}", Copying.class).getBooks())
        .containsExactly(new Book(1, "Amber!"));
  }

  static class Album {
    @JsonManagedReference private List<Track> tracks = new ArrayList<>();

    public Tracks getTracks() {
      return DelegatingCollection.factory(Tracks.class).wrapLazily(() -> tracks);
    }
  }

  static class Track {
    public String title;
    @JsonBackReference public Album album;
  }

  @Unique("title")
  interface Tracks extends List<Track> {}

  @Test
  void jacksonCanSetTheBackReferences() {
    Album album = json.read("{'tracks':[{'title':'a'}]}", Album.class);

    assertThat(album.getTracks().get(0).album).isSameAs(album);
    assertThat(json.failureOf("{'tracks':[{'title':'a'},{'title':'a'}]}", Album.class).cause())
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aGetterMayFailUntilItsFieldIsSet() {
    assertThat(json.read("{'eager':" + array(A) + "}", Entity.class).getEager())
        .containsExactly(AMBER);
  }
}
