package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BIRCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.json.Json.Failure;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A factory's rule holds whichever accessor Jackson takes to a collection that is there. */
class AccessorsTest extends OnBothJacksons {
  private static final CollectionFactory<Book, Books> ONLY_AMBER =
      DelegatingCollection.factory(Books.class).require(book -> book.id() == 1, "only Amber");
  private static final CollectionFactory<Book, Shelf> AMBER_SHELF =
      DelegatingCollection.factory(Shelf.class).require(book -> book.id() == 1, "only Amber");
  private static final List<String> SETTERS = List.of("full", "list", "narrow", "hidden", "mixed");

  static class Setters {
    private Books books = ONLY_AMBER.create();
    private List<Book> asList = ONLY_AMBER.create();
    private Shelf shelf = AMBER_SHELF.create();
    private Books behindPrivate = ONLY_AMBER.create();
    private Iterable<Book> either = AMBER_SHELF.create();

    @JsonMerge
    @JsonAlias("alias")
    public Books getFull() {
      return books;
    }

    public void setFull(Books value) {
      books = value;
    }

    public List<Book> getList() {
      return asList;
    }

    @JsonMerge
    public void setList(List<Book> value) {
      asList = value;
    }

    @JsonMerge
    public Shelf getNarrow() {
      return shelf;
    }

    public void setNarrow(Shelf value) {
      shelf = value;
    }

    @JsonMerge
    @JsonProperty
    Books getHidden() {
      return behindPrivate;
    }

    void setHidden(Books value) {
      behindPrivate = value;
    }

    @JsonMerge
    public Iterable<Book> getMixed() {
      return either;
    }

    public void setMixed(List<Book> value) {
      either = value;
    }
  }

  static class Named extends Setters {
    @JsonMerge private List<Book> wrapped = new ArrayList<>();

    @JsonCreator
    Named(@JsonProperty("name") String name) {}

    public List<Book> getWrapped() {
      return ONLY_AMBER.wrapLazily(() -> wrapped);
    }
  }

  /** Its constructor is what applies the rule. */
  static class Created {
    @JsonProperty List<Book> field;
    @JsonProperty @JsonMerge Books merged;
    private List<Book> behindSetter;

    @JsonCreator
    Created(
        @JsonProperty("field") @JsonSetter(nulls = Nulls.SET) List<Book> field,
        @JsonProperty("merged") Books merged,
        @JsonProperty("setter") List<Book> setter) {
      this.field = ONLY_AMBER.copyOf(field);
      this.merged = ONLY_AMBER.copyOf(merged);
      this.behindSetter = ONLY_AMBER.copyOf(setter);
    }

    Created() {
      this(List.of(), ONLY_AMBER.create(), List.of());
    }

    @JsonMerge
    public List<Book> getSetter() {
      return behindSetter;
    }

    public void setSetter(List<Book> value) {
      behindSetter = value;
    }
  }

  static class Emptied {
    final List<Book> books;

    @JsonCreator
    Emptied(@JsonProperty("books") @JsonSetter(nulls = Nulls.AS_EMPTY) List<Book> books) {
      this.books = books;
    }

    public List<Book> getBooks() {
      return books;
    }
  }

  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(builder = Builder.class)
  @tools.jackson.databind.annotation.JsonDeserialize(builder = Builder.class)
  static class Built {
    final List<Book> books;

    Built(List<Book> books) {
      this.books = books;
    }
  }

  static class Builder {
    private List<Book> held = ONLY_AMBER.create();

    @JsonCreator
    Builder(@JsonProperty("name") String name) {}

    @JsonMerge
    public List<Book> getBooks() {
      return held;
    }

    public Builder withBooks(List<Book> value) {
      held = value;
      return this;
    }

    public Built build() {
      return new Built(held);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{KEY:null,KEY:BAD}",
        "{KEY:null,KEY:null,KEY:BAD}",
        "{KEY:GOOD,KEY:null,KEY:BAD}"
      })
  void aMergedSetterIsCheckedAfterANull(String pattern) {
    for (String key : SETTERS) {
      String text = fill(pattern, key);

      assertRefused(text, () -> json.read(text, Setters.class));
      assertRefused(text, () -> json.update(new Setters(), text));
    }
  }

  @Test
  void anAliasIsTheSameProperty() {
    Failure failure = json.failureOf(fill("{'alias':null,KEY:BAD}", "full"), Setters.class);

    assertThat(failure.cause()).isInstanceOf(InvariantViolationException.class);
    assertThat(failure.path()).isEqualTo("full[0]");
  }

  @Test
  void whatFollowsTheNullKeepsTheRule() {
    List<Book> list = json.read(fill("{KEY:null,KEY:GOOD}", "list"), Setters.class).getList();

    assertThat(list).containsExactly(AMBER);
    assertRefused("add", () -> list.add(BIRCH));
  }

  @Test
  void aSetterGetsTheTypeThatItTakes() {
    assertThat(json.read(fill("{KEY:null,KEY:GOOD}", "mixed"), Setters.class).getMixed())
        .containsExactly(AMBER);
  }

  @Test
  void aNullAloneStillReachesTheSetter() {
    assertThat(json.read("{'list':null}", Setters.class).getList()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "list", "narrow", "hidden", "mixed", "wrapped"})
  void aMergedValueThatCameBeforeTheCreatorRanIsChecked(String key) {
    for (String pattern : List.of("{KEY:BAD,'name':'n'}", "{KEY:null,KEY:BAD,'name':'n'}")) {
      assertRefused(pattern, () -> json.read(fill(pattern, key), Named.class));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{KEY:BAD,'name':'n'}", "{'name':'n',KEY:BAD}", "{'name':'n',KEY:null,KEY:BAD}"})
  void aBuilderIsChecked(String pattern) {
    String text = fill(pattern, "books");

    assertRefused(text, () -> json.read(text, Built.class));
    assertThat(json.read(text.replace(B, A), Built.class).books).containsExactly(AMBER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"field", "merged", "setter"})
  void aCreatorsParameterIsCheckedOnceTheBeanExists(String key) {
    for (String keys : List.of("KEY:BAD", "KEY:null,KEY:BAD")) {
      String repeated = fill("{'field':[],'merged':[],'setter':[]," + keys + "}", key);
      String update = fill("{" + keys + "}", key);

      assertRefused(repeated, () -> json.read(repeated, Created.class));
      assertRefused(update, () -> json.update(new Created(), update));
      assertThat(json.failureOf(() -> json.update(new Created(), update)).path())
          .isEqualTo(key + "[0]");
    }
  }

  @Test
  void aCreatorsParameterCanStillBeUpdated() {
    Created filled = json.update(new Created(), fill("{KEY:GOOD}", "field"));
    Created nulled = json.update(new Created(), "{'field':null,'merged':null,'setter':null}");

    assertThat(filled.field).isInstanceOf(Books.class).containsExactly(AMBER);
    assertThat(nulled.field).isNull();
    assertThat(nulled.merged).isNull();
    assertThat(nulled.getSetter()).isNull();
  }

  @Test
  void aCreatorsParameterKeepsItsOwnSettings() {
    assertThat(json.read("{'books':null}", Emptied.class).getBooks()).isEmpty();
  }

  private static String fill(String pattern, String key) {
    return pattern
        .replace("KEY", "'" + key + "'")
        .replace("GOOD", "[" + A + "]")
        .replace("BAD", "[" + B + "]");
  }

  private static void assertRefused(String what, Runnable reading) {
    assertThatThrownBy(reading::run, what).hasStackTraceContaining("\"only Amber\" is broken");
  }
}
