package dev.listsmith.gson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GsonTest {
  record Book(int id, String title) {}

  @Unique("id")
  interface Shelf extends Iterable<Book> {
    @Invariant("a book has a title")
    static boolean hasTitle(Book book) {
      return !book.title().isBlank();
    }
  }

  interface Books extends DelegatingCollection<Book, Books>, Shelf {
    @Invariant("at most two")
    default boolean isSmall() {
      return size() <= 2;
    }
  }

  interface Plain extends List<Book>, Shelf {}

  interface Bag extends Collection<Book>, Shelf {}

  abstract static class Abstract implements Shelf {
    final Thread owner = Thread.currentThread();
  }

  abstract static class Labelled implements Iterable<Book> {
    final String label;

    Labelled(String label) {
      this.label = label;
    }
  }

  interface Rows<T> extends Iterable<List<T>> {}

  interface LongRows extends Rows<Long> {}

  interface Faulty extends DelegatingCollection<Book, Faulty> {
    Faulty findByColour(String colour);
  }

  interface Cursor extends Iterable<Book> {
    void rewindTwice();
  }

  record Room(Books books, List<Shelf> shelves, QueryableList<Book> loose) {}

  record Wide(Shelf some, Object any) {}

  private static final String AMBER = "{'id':1,'title':'Amber'}";
  private static final String BOTH = "[" + AMBER + ",{'id':2,'title':'Birch'}]";

  private final Gson gson = builder().create();

  private static GsonBuilder builder() {
    GsonBuilder builder = new GsonBuilder();
    ServiceLoader.load(TypeAdapterFactory.class).forEach(builder::registerTypeAdapterFactory);
    return builder;
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(classes = {Books.class, Plain.class, Bag.class, Shelf.class, Abstract.class})
  void eachKindOfTypeIsAPlainArray(Class<? extends Shelf> type) {
    Shelf read = gson.fromJson(BOTH, type);

    assertThat(read).containsExactly(new Book(1, "Amber"), new Book(2, "Birch"));
    assertThat(gson.toJson(read)).isEqualTo(json(BOTH));
    assertThat(gson.toJson(read, type)).isEqualTo(json(BOTH));
    assertThat(gson.toJson(new Wide(read, read)))
        .isEqualTo(json("{'some':" + BOTH + ",'any':" + BOTH + "}"));
    assertThat(gson.fromJson("null", type)).isNull();
  }

  @Test
  void genericTypesKeepTheirElements() {
    String room = json("{'books':" + BOTH + ",'shelves':[" + BOTH + "],'loose':" + BOTH + "}");

    assertThat(gson.fromJson(room, Room.class).loose().where(Map.of("id", 2)))
        .containsExactly(new Book(2, "Birch"));
    assertThat(gson.toJson(gson.fromJson(room, Room.class))).isEqualTo(room);
    assertThat(gson.fromJson("[[1]]", LongRows.class)).containsExactly(List.of(1L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'books':[@,@]}                                       | $.books[1]      | unique id
      {'shelves':[[],[@,{'id':2,'title':''}]]}              | $.shelves[1][1] | a book has a title
      {'books':[@,{'id':2,'title':'B'},{'id':3,'title':'C'}]} | $.books         | at most two
      """)
  void aBrokenRuleIsReportedWithItsPath(String room, String path, String rule) {
    assertThatThrownBy(() -> gson.fromJson(room.replace("@", AMBER), Room.class))
        .isInstanceOf(JsonParseException.class)
        .hasMessageStartingWith("At " + path + ": ")
        .cause()
        .isInstanceOfSatisfying(
            InvariantViolationException.class, cause -> assertThat(cause.rule()).isEqualTo(rule));
  }

  @Test
  void otherBadInputSaysWhere() {
    assertThatThrownBy(() -> gson.fromJson("{'books':[" + AMBER + ",null]}", Room.class))
        .isInstanceOf(JsonParseException.class)
        .hasMessage("At $.books[1]: Books holds no nulls.");
    assertThatThrownBy(() -> gson.fromJson("{'books':{}}", Room.class))
        .isInstanceOf(JsonParseException.class)
        .hasMessageContaining("$.books");
  }

  @Test
  void aFaultyDeclarationIsNotTakenForBadInput() {
    assertThatThrownBy(() -> gson.fromJson("[]", Faulty.class))
        .isInstanceOf(DefinitionException.class);
  }

  @Test
  void aRegisteredFactoryWinsInEitherOrder() {
    TypeAdapterFactory own =
        new ListsmithTypeAdapterFactory()
            .withFactory(
                DelegatingCollection.factory(Books.class)
                    .require(book -> book.id() < 2, "a low id"))
            .withFactory(DelegatingCollection.factory(Labelled.class).arguments("new"));
    Gson last = builder().registerTypeAdapterFactory(own).create();
    Gson first =
        new GsonBuilder()
            .registerTypeAdapterFactory(own)
            .registerTypeAdapterFactory(new ListsmithTypeAdapterFactory())
            .create();

    for (Gson each : List.of(last, first)) {
      assertThatThrownBy(() -> each.fromJson(BOTH, Books.class)).hasMessageContaining("a low id");
      assertThat(each.fromJson(BOTH, Labelled.class).label).isEqualTo("new");
    }
    assertThat(gson.toJson(last.fromJson(BOTH, Labelled.class))).isEqualTo(json(BOTH));
  }

  @Test
  void aUsersOwnAdapterComesFirst() {
    JsonSerializer<Shelf> word = (shelf, type, context) -> new JsonPrimitive("shelf");
    Gson custom =
        new GsonBuilder()
            .registerTypeAdapter(Shelf.class, word)
            .registerTypeAdapterFactory(new ListsmithTypeAdapterFactory())
            .create();

    assertThat(custom.toJson(gson.fromJson(BOTH, Shelf.class))).isEqualTo(json("'shelf'"));
  }

  @Test
  void otherTypesAreLeftAlone() {
    for (Class<?> type : List.of(Cursor.class, List.class, Iterable.class, ArrayList.class)) {
      assertThat(new ListsmithTypeAdapterFactory().create(gson, TypeToken.get(type))).isNull();
    }
  }
}
