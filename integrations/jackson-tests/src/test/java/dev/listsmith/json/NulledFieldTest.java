package dev.listsmith.json;

import static dev.listsmith.json.Library.A;
import static dev.listsmith.json.Library.AMBER;
import static dev.listsmith.json.Library.B;
import static dev.listsmith.json.Library.BIRCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.json.Json.Typing;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A null is no way to strip a field of the rules of what it held. */
class NulledFieldTest extends OnBothJacksons {
  private static final CollectionFactory<Book, Books> ONLY_AMBER =
      DelegatingCollection.factory(Books.class).require(book -> book.id() == 1, "only Amber");

  static class Fields {
    public Books full = ONLY_AMBER.create();
    public List<Book> list = ONLY_AMBER.create();
    public Books frozen = ONLY_AMBER.create().readOnly();
    @JsonMerge public List<Book> merged = ONLY_AMBER.create();
    public Fields child;

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public Books emptiedFull = ONLY_AMBER.copyOf(List.of(AMBER));

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public List<Book> emptiedList = ONLY_AMBER.copyOf(List.of(AMBER));

    @JsonSetter(nulls = Nulls.SKIP)
    public List<Book> skipped = ONLY_AMBER.copyOf(List.of(AMBER));

    @JsonSetter(nulls = Nulls.FAIL)
    public List<Book> required = ONLY_AMBER.create();

    @JsonCreator
    Fields(@JsonProperty("name") String name) {}
  }

  abstract static class Branch implements DelegatingCollection<Book, Branch> {
    final String town;

    Branch(String town) {
      this.town = town;
    }
  }

  static class Town {
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public Branch branch = DelegatingCollection.factory(Branch.class).arguments("Ely").create();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name':'n','KEY':null,'KEY':BAD}",
        "{'name':'n','KEY':null,'KEY':null,'KEY':BAD}",
        "{'name':'n','KEY':'','KEY':BAD}",
        "{'KEY':null,'name':'n','KEY':BAD}",
        "{'KEY':'','name':'n','KEY':BAD}",
        "{'KEY':null,'KEY':BAD,'name':'n'}",
        "{'KEY':null,'KEY':BAD,'KEY':null,'name':'n'}",
        "{'KEY':null,'name':'n','child':{'KEY':null,'name':'c'},'KEY':BAD}"
      })
  void aRepeatedKeyIsCheckedAfterANull(String pattern) {
    Json lenient = json.with("ACCEPT_EMPTY_STRING_AS_NULL_OBJECT", true);
    for (String key : List.of("full", "list", "merged")) {
      String text = pattern.replace("KEY", key).replace("BAD", "[" + B + "]");

      assertThatThrownBy(() -> lenient.read(text, Fields.class), text)
          .hasRootCauseInstanceOf(InvariantViolationException.class);
    }
  }

  /** Jackson 3 holds back every value of a bean with a creator, but none of one that is there. */
  @ParameterizedTest
  @ValueSource(strings = {"full", "list", "merged"})
  void aRepeatedKeyIsCheckedInAnUpdate(String key) {
    String text = "{'%s':null,'%s':[%s]}".formatted(key, key, B);

    assertThat(json.failureOf(() -> json.update(new Fields("n"), text)).cause())
        .isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aNullUnderATypeIdIsNoWayRoundEither() {
    Json typed =
        json.with("ACCEPT_EMPTY_STRING_AS_NULL_OBJECT", true)
            .withDefaultTyping(Typing.OBJECT_AND_NON_CONCRETE);
    String text = "{'list':[ID,''],'name':'n','list':[ID,[" + B + "]]}";

    assertThatThrownBy(() -> typed.read(text.replace("ID", "'java.util.ArrayList'"), Fields.class))
        .hasRootCauseInstanceOf(InvariantViolationException.class);
  }

  @Test
  void aMergedFieldIsNamedOnceInThePath() {
    String text = "{'merged':null,'merged':[" + B + "]}";

    assertThat(json.failureOf(() -> json.update(new Fields("n"), text)).path())
        .isEqualTo("merged[0]");
  }

  @Test
  void aRepeatedKeyKeepsAFieldReadOnly() {
    Fields read = json.update(new Fields("n"), "{'frozen':null,'frozen':[" + A + "]}");

    assertThat(read.frozen).containsExactly(AMBER);
    assertThatThrownBy(read.frozen::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'name':'n',KEYS}", "{KEYS,'name':'n'}"})
  void nullIsReadAsEachFieldAsks(String pattern) {
    for (String nothing : List.of("null", "''")) {
      String keys = "'list':X,'emptiedFull':X,'emptiedList':X,'skipped':X".replace("X", nothing);

      Fields read =
          json.with("ACCEPT_EMPTY_STRING_AS_NULL_OBJECT", true)
              .read(pattern.replace("KEYS", keys), Fields.class);

      assertThat(read.list).isNull();
      assertThat(read.skipped).containsExactly(AMBER);
      for (List<Book> emptied : List.of(read.emptiedFull, read.emptiedList)) {
        assertThat(emptied).isEmpty();
        assertThatThrownBy(() -> emptied.add(BIRCH))
            .isInstanceOf(InvariantViolationException.class);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "''"})
  void aFieldMayRefuseNull(String nothing) {
    Json lenient = json.with("ACCEPT_EMPTY_STRING_AS_NULL_OBJECT", true);

    assertThat(lenient.failureOf("{'name':'n','required':" + nothing + "}", Fields.class).kind())
        .isEqualTo("InvalidNullException");
  }

  @Test
  void anEmptiedFieldKeepsItsConstructorArguments() {
    assertThat(json.read("{'branch':null}", Town.class).branch.town).isEqualTo("Ely");
  }
}
