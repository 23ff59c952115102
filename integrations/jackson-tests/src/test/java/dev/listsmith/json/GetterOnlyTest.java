package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BIRCH;
import static dev.listsmith.json.Library.BLANK;
import static dev.listsmith.json.Library.X;
import static dev.listsmith.json.Library.array;
import static dev.listsmith.json.Library.books;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.listsmith.BeforeAdd;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.json.Json.Failure;
import dev.listsmith.json.Json.Typing;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson fills what a getter returns, or else overwrites the private field behind it. */
class GetterOnlyTest extends OnBothJacksons {
  private static final CollectionFactory<Book, Books> ONLY_AMBER =
      DelegatingCollection.factory(Books.class).require(book -> book.id() == 1, "only Amber");

  static class NoField {
    private final Books hidden = books();

    public Books getFull() {
      return hidden;
    }

    public List<Book> getList() {
      return hidden;
    }

    @JsonMerge
    public Iterable<Book> getIterable() {
      return hidden;
    }
  }

  static class PrivateFields {
    private Books full = ONLY_AMBER.create();
    private List<Book> list = ONLY_AMBER.create();
    private Books frozen = books().readOnly();
    private List<Book> ordinary = new ArrayList<>();

    public Books getFull() {
      return full;
    }

    public List<Book> getList() {
      return list;
    }

    public Books getFrozen() {
      return frozen;
    }

    public List<Book> getOrdinary() {
      return ordinary;
    }
  }

  static class WithCreator extends PrivateFields {
    final String name;

    @JsonCreator
    WithCreator(@JsonProperty("name") String name) {
      this.name = name;
    }
  }

  interface Loans extends List<Book> {}

  interface Shouts extends DelegatingCollection<String, Shouts> {
    @BeforeAdd
    static String exclaim(String word) {
      return word + "!";
    }
  }

  static class Crowd extends WithCreator {
    public Shouts shouts = DelegatingCollection.create(Shouts.class);

    @JsonCreator
    Crowd(@JsonProperty("name") String name) {
      super(name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "list", "iterable"})
  void whatAGetterReturnsIsFilledWholeOrNotAtAll(String property) {
    Json filling = json.with("USE_GETTERS_AS_SETTERS", true);
    NoField target = new NoField();

    Failure failure = filling.failureOf(() -> filling.update(target, with(property, A, X)));

    assertThat(failure.path()).isEqualTo(property + "[1]");
    assertThat(target.getFull()).isEmpty();
    assertThat(filling.update(target, with(property, A, B)).getFull())
        .containsExactly(AMBER, BIRCH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"full", "list"})
  void anOverwrittenFieldIsCheckedByTheFactoryOfWhatItHeld(String property) {
    Failure failure = json.failureOf(with(property, A, B), PrivateFields.class);

    assertThat(failure.path()).isEqualTo(property + "[1]");
    assertThat(failure.message())
        .isEqualTo("Books: the rule \"only Amber\" is broken by Book[id=2, title=Birch].");
  }

  @Test
  void theNewValueKeepsThoseRulesAndTheOldOneIsUntouched() {
    PrivateFields target = new PrivateFields();
    List<Book> old = target.getList();

    json.update(target, "{'list':[" + A + "],'frozen':[" + B + "],'full':null}");

    assertThat(old).isEmpty();
    assertThat(target.getList()).containsExactly(AMBER);
    assertThat(target.getFrozen()).containsExactly(BIRCH);
    assertThat(target.getFull()).isNull();
    assertThatThrownBy(() -> target.getList().add(BIRCH))
        .isInstanceOf(InvariantViolationException.class);
    assertThatThrownBy(() -> target.getFrozen().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aFieldWithAnOrdinaryListIsJacksonsBusiness() {
    assertThat(json.read(with("ordinary", X, "null"), PrivateFields.class).getOrdinary())
        .isInstanceOf(ArrayList.class)
        .containsExactly(BLANK, null);
  }

  @Test
  void aValueThatCameBeforeTheCreatorRanIsCheckedToo() {
    WithCreator read = json.read("{'list':[" + A + "],'name':'n'}", WithCreator.class);
    Failure failure = json.failureOf("{'list':" + array(A, B) + ",'name':'n'}", WithCreator.class);

    assertThat(read.name).isEqualTo("n");
    assertThat(read.getList()).isInstanceOf(Books.class).containsExactly(AMBER);
    assertThat(failure.cause()).isInstanceOf(InvariantViolationException.class);
    assertThat(failure.path()).isEqualTo("list[1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'name':'n','shouts':['go']}", "{'shouts':['go'],'name':'n'}"})
  void hooksRunOnceForAnOverwrittenField(String text) {
    assertThat(json.read(text, Crowd.class).shouts).containsExactly("go!");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'java.util.ArrayList'",
        "'dev.listsmith.QueryableList<dev.listsmith.json.Library$Book>'"
      })
  void aTypeIdCannotSwapInAListWithoutRules(String id) {
    Failure failure =
        json.withDefaultTyping(Typing.OBJECT_AND_NON_CONCRETE)
            .failureOf(with("list", id, array(A, B)), PrivateFields.class);

    assertThat(failure.cause()).isInstanceOf(InvariantViolationException.class);
    assertThat(failure.path()).isEqualTo("list[1]");
  }

  @Test
  void aTypeIdMayNameAnotherDeclaredType() {
    String text = with("list", "'" + Loans.class.getName() + "'", array(B));

    PrivateFields read =
        json.withDefaultTyping(Typing.OBJECT_AND_NON_CONCRETE).read(text, PrivateFields.class);

    assertThat(read.getList()).isInstanceOf(Loans.class).containsExactly(BIRCH);
  }

  @Test
  void aRegisteredFactoryHasTheLastWord() {
    Json registered = json.withFactories(DelegatingCollection.factory(Books.class));

    assertThat(registered.read(with("full", B), PrivateFields.class).getFull())
        .containsExactly(BIRCH);
  }

  private static String with(String property, String... elements) {
    return "{'" + property + "':" + array(elements) + "}";
  }
}
