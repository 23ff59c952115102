package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.BIRCH;
import static dev.listsmith.json.Library.X;
import static dev.listsmith.json.Library.array;
import static dev.listsmith.json.Library.books;
import static dev.listsmith.json.Library.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.reflect.TypeToken;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.json.Json.Failure;
import dev.listsmith.json.Json.Typing;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import dev.listsmith.json.Library.Shelf;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypeIdTest extends OnBothJacksons {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Cat.class, name = "cat"),
    @JsonSubTypes.Type(value = Dog.class, name = "dog")
  })
  interface Pet {}

  record Cat(int lives) implements Pet {}

  record Dog(String name) implements Pet {}

  interface Pets extends DelegatingCollection<Pet, Pets> {}

  interface Kennel extends Iterable<Pet> {}

  record Home(QueryableList<Pet> pets) {}

  record Box(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Books books) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Loans.class, name = "loans"))
  interface Listing {}

  interface Loans extends DelegatingCollection<Book, Loans>, Listing {}

  record Anything(Books full, Shelf narrow, List<Book> list, Object object) {}

  record Held(Object value) {}

  interface Joined extends List<String> {
    @JsonValue
    default String text() {
      return String.join("+", this);
    }
  }

  private static final List<Pet> PETS = List.of(new Cat(9), new Dog("Rex"));
  private static final String PETS_TEXT = "[{'kind':'cat','lives':9},{'kind':'dog','name':'Rex'}]";
  private static final String BOOKS_ID = "'" + Books.class.getName() + "'";

  @ParameterizedTest
  @ValueSource(classes = {Pets.class, Kennel.class})
  void polymorphicElementsKeepTheirClasses(Class<? extends Iterable<Pet>> type) {
    Iterable<Pet> read = json.read(PETS_TEXT, type);

    assertThat(read).containsExactlyElementsOf(PETS);
    assertThat(json.write(read)).isEqualTo(PETS_TEXT);
  }

  @Test
  void aGenericCollectionKnowsItsElementThoughItsClassDoesNot() {
    Home home = new Home(QueryableList.copyOf(Pet.class, PETS));

    assertThat(json.write(home.pets())).isEqualTo(PETS_TEXT);
    assertThat(json.read(json.write(home), Home.class)).isEqualTo(home);
  }

  @Test
  void typeInfoOnAPropertyAppliesToTheElementsAsForAList() {
    String text = "{'books':[{'@class':'" + Book.class.getName() + "','id':1,'title':'Amber'}]}";

    assertThat(json.write(new Box(books(AMBER)))).isEqualTo(text);
    assertThat(json.read(text, Box.class).books()).containsExactly(AMBER);
  }

  @Test
  void aLogicalNameIsThatOfTheDeclaredType() {
    Loans loans = DelegatingCollection.copyOf(Loans.class, List.of(AMBER));

    assertThat(json.write(loans)).isEqualTo(array("'loans'", array(A)));
    assertThat(json.read(json.write(loans), Listing.class))
        .isInstanceOf(Loans.class)
        .isEqualTo(loans);
  }

  @ParameterizedTest
  @EnumSource
  void defaultTypingNamesTheDeclaredTypeWhateverTheStaticType(Typing typing) {
    Json typed = json.withDefaultTyping(typing);
    Books threadSafe = DelegatingCollection.factory(Books.class).threadSafe().create();
    Anything written = new Anything(books(AMBER), shelf(BIRCH), threadSafe, shelf(AMBER));

    String text = typed.write(written);
    Anything read = typed.read(text, Anything.class);

    assertThat(text).contains("'full':" + array(BOOKS_ID, array(A))).doesNotContain("$Listsmith");
    assertThat(read).isEqualTo(written);
    assertThat(read.list()).isInstanceOf(Books.class);
  }

  @ParameterizedTest
  @EnumSource
  void aStaticRootTypeStillGivesTheDeclaredName(Typing typing) {
    Json typed = json.withDefaultTyping(typing);
    Type list = new TypeToken<List<Book>>() {}.getType();
    Type iterable = new TypeToken<Iterable<Book>>() {}.getType();

    assertThat(List.of(Books.class, list, iterable))
        .map(type -> typed.writeAs(type, books(AMBER)))
        .containsOnly(array(BOOKS_ID, array(A)));
    assertThat(typed.writeAs(list, new ArrayList<>(List.of(AMBER))))
        .isEqualTo(array("'java.util.ArrayList'", array(A)));
  }

  @ParameterizedTest
  @EnumSource
  void aRootValueHasNoIdThoughItsClassIsNotFinal(Typing typing) {
    Json typed = json.withDefaultTyping(typing);

    assertThat(typed.write(books(AMBER))).isEqualTo(array(A));
    assertThat(typed.write(shelf(AMBER))).isEqualTo(array(A));
    assertThat(typed.update(books(), array(A))).containsExactly(AMBER);
  }

  @Test
  void theIdOfAGenericCollectionNamesItsElement() {
    Json typed = json.withDefaultTyping(Typing.NON_FINAL);
    Held held = new Held(QueryableList.copyOf(Book.class, List.of(AMBER)));

    assertThat(typed.write(held))
        .isEqualTo(
            "{'value':['dev.listsmith.QueryableList<" + Book.class.getName() + ">',[" + A + "]]}");
    assertThat(typed.read(typed.write(held), Held.class)).isEqualTo(held);
  }

  @Test
  void aJsonValueIsWrittenUnderTheDeclaredNameToo() {
    Held held = new Held(DelegatingCollection.copyOf(Joined.class, List.of("a", "b")));

    assertThat(json.withDefaultTyping(Typing.NON_FINAL).write(held))
        .isEqualTo("{'value':['" + Joined.class.getName() + "','a+b']}");
  }

  @Test
  void aTypeIdIsNoWayRoundARule() {
    Failure failure =
        json.withDefaultTyping(Typing.NON_FINAL)
            .failureOf("{'value':" + array(BOOKS_ID, array(A, X)) + "}", Held.class);

    assertThat(failure.path()).isEqualTo("value[1]");
    assertThat(failure.cause()).isInstanceOf(InvariantViolationException.class);
  }
}
