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

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What Jackson's annotations and features do for a list, they do for a declared type. */
class JacksonSettingsTest extends OnBothJacksons {
  record Skipping(@JsonSetter(contentNulls = Nulls.SKIP) Books books) {}

  record NeverNull(@JsonSetter(nulls = Nulls.AS_EMPTY) Shelf shelf) {}

  record Single(
      @JsonFormat(
              with = {
                JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED
              })
          Shelf shelf) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Sparse(Books books, Shelf shelf) {}

  interface Things extends Iterable<Object> {}

  interface ThingList extends List<Object> {}

  record Refined(
      @com.fasterxml.jackson.databind.annotation.JsonDeserialize(contentAs = Book.class)
          @tools.jackson.databind.annotation.JsonDeserialize(contentAs = Book.class)
          Things narrow,
      @com.fasterxml.jackson.databind.annotation.JsonDeserialize(contentAs = Book.class)
          @tools.jackson.databind.annotation.JsonDeserialize(contentAs = Book.class)
          ThingList plain) {}

  static class Parent {
    @JsonManagedReference public Children children;
  }

  static class Child {
    @JsonBackReference public Parent parent;
  }

  interface Children extends DelegatingCollection<Child, Children> {}

  @Test
  void skippedNullsStillCountInThePath() {
    assertThat(json.read("{'books':" + array("null", A) + "}", Skipping.class).books())
        .containsExactly(AMBER);
    assertThat(
            json.failureOf("{'books':" + array("null", A, "null", X) + "}", Skipping.class).path())
        .isEqualTo("books[3]");
  }

  @Test
  void nullIsNullUnlessAskedToBeEmpty() {
    assertThat(json.read("{'books':null}", Skipping.class).books()).isNull();
    assertThat(json.read("{'shelf':null}", NeverNull.class).shelf()).isEqualTo(shelf());
  }

  @Test
  void aSingleValueMayStandForAnArray() {
    assertThat(json.read("{'shelf':" + A + "}", Single.class).shelf()).containsExactly(AMBER);
    assertThat(json.write(new Single(shelf(AMBER)))).isEqualTo("{'shelf':" + A + "}");
    assertThat(json.with("ACCEPT_SINGLE_VALUE_AS_ARRAY", true).read(A, Books.class))
        .containsExactly(AMBER);
  }

  @Test
  void anEmptyStringMayStandForNull() {
    assertThat(json.with("ACCEPT_EMPTY_STRING_AS_NULL_OBJECT", true).read("''", Books.class))
        .isNull();
  }

  @Test
  void anEmptyStringIsNullBeforeItIsASingleValue() {
    Json single = json.with("ACCEPT_SINGLE_VALUE_AS_ARRAY", true);
    Json both = single.with("ACCEPT_EMPTY_STRING_AS_NULL_OBJECT", true);

    assertThat((Object) both.read("''", List.class)).isNull();
    assertThat(both.read("''", Books.class)).isNull();
    for (Json mapper : List.of(single, both)) {
      for (String text : List.of("''", "' '", "'a'")) {
        assertThat((Object) mapper.read(text, ThingList.class))
            .as(text)
            .isEqualTo(mapper.read(text, List.class));
      }
    }
  }

  @Test
  void emptyCollectionsCanBeLeftOut() {
    assertThat(json.write(new Sparse(books(), shelf()))).isEqualTo("{}");
    assertThat(json.write(new Sparse(books(), shelf(AMBER)))).isEqualTo("{'shelf':[" + A + "]}");
  }

  @Test
  void staticTypingWritesTheSameArrays() {
    assertThat(json.with("USE_STATIC_TYPING", true).write(new Sparse(books(AMBER), shelf(BIRCH))))
        .isEqualTo("{'books':[" + A + "],'shelf':[" + B + "]}");
  }

  @Test
  void theElementClassCanBeRefined() {
    Refined read = json.read("{'narrow':[" + A + "],'plain':[" + B + "]}", Refined.class);

    assertThat(read.narrow()).containsExactly(AMBER);
    assertThat(read.plain()).containsExactly(BIRCH);
  }

  @Test
  void backReferencesAreSet() {
    Parent parent = json.read("{'children':[{}]}", Parent.class);

    assertThat(parent.children.get(0).parent).isSameAs(parent);
  }
}
