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
import dev.listsmith.DelegatingCollection;
import dev.listsmith.json.Library.Book;
import dev.listsmith.json.Library.Books;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A factory's rule holds for a collection inside a map or a reference that is merged. */
class ContainersTest extends OnBothJacksons {
  static class Holder {
    @JsonMerge public Map<String, Books> map = underK(onlyAmber());
    @JsonMerge public Map<String, List<Book>> lists = underK(onlyAmber());
    @JsonMerge public Map<String, Map<String, Books>> nested = underK(underK(onlyAmber()));
    @JsonMerge public AtomicReference<Books> reference = new AtomicReference<>(onlyAmber());
    @JsonMerge public Map<String, List<Book>> ordinary = underK(new ArrayList<>(List.of(AMBER)));

    private final Map<String, Books> behindGetter = underK(onlyAmber());

    public Map<String, Books> getFixed() {
      return behindGetter;
    }
  }

  static class Named extends Holder {
    @JsonCreator
    Named(@JsonProperty("name") String name) {}
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'map':{'k':null,'k':BOOKS}",
        "'map':{'k':null},'map':{'k':BOOKS}",
        "'map':null,'map':{'k':BOOKS}",
        "'lists':{'k':null,'k':BOOKS}",
        "'nested':{'k':null,'k':{'k':BOOKS}}",
        "'reference':null,'reference':BOOKS",
        "'fixed':{'k':null,'k':BOOKS}"
      })
  void whatFollowsANullIsChecked(String keys) {
    Json mapper = json.with("USE_GETTERS_AS_SETTERS", true);
    String bad = "{" + keys.replace("BOOKS", "[" + B + "]") + "}";

    assertRefused(() -> mapper.read(bad, Holder.class));
    assertRefused(() -> mapper.update(new Holder(), bad));
    assertThat(mapper.write(mapper.read(bad.replace(B, A), Holder.class))).contains("Amber");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'map':{'k':BOOKS}",
        "'map':{'k':BOOKS},'map':{}",
        "'map':{},'map':{'k':BOOKS}",
        "'reference':BOOKS,'reference':null",
        "'reference':null,'reference':BOOKS"
      })
  void soIsWhatCameBeforeTheCreatorRan(String keys) {
    String text = "{" + keys.replace("BOOKS", "[" + B + "]") + ",'name':'n'}";

    assertRefused(() -> json.read(text, Named.class));
  }

  @Test
  void theNewCollectionKeepsTheRule() {
    Holder read = json.read("{'lists':{'k':null,'k':[" + A + "]}}", Holder.class);

    assertThat(read.lists.get("k")).containsExactly(AMBER);
    assertRefused(() -> read.lists.get("k").add(BIRCH));
  }

  static class Emptied {
    @JsonMerge
    @JsonSetter(contentNulls = Nulls.AS_EMPTY)
    public Map<String, List<String>> titles =
        underK(
            DelegatingCollection.factory(Titles.class)
                .require("Amber"::equals, "only Amber")
                .copyOf(List.of("Amber")));
  }

  interface Titles extends List<String> {}

  @Test
  void soDoesOneThatANullWasReadAs() {
    List<String> titles = json.read("{'titles':{'k':null}}", Emptied.class).titles.get("k");

    assertThat(titles).isEmpty();
    assertRefused(() -> titles.add("Birch"));
  }

  @Test
  void aFailedUpdateLeavesTheOldCollectionInItsPlace() {
    for (String rest : List.of("}}", ",'other':7}}")) {
      Holder holder = new Holder();
      Books old = holder.map.get("k");

      json.failureOf(() -> json.update(holder, "{'map':{'k':null,'k':[" + B + "]" + rest));
      assertThat(holder.map.get("k")).isSameAs(old);
    }
  }

  @Test
  void allElseIsMergedAsJacksonWouldMergeIt() {
    Holder holder = new Holder();
    Books old = holder.reference.get();
    json.update(
        holder,
        "{'map':{'k':null,'other':[%s]},'reference':[%s],'ordinary':{'k':[%s]}}"
            .formatted(B, A, B));

    assertThat(holder.map).containsEntry("k", null).containsEntry("other", Library.books(BIRCH));
    assertThat(holder.reference.get()).isSameAs(old).containsExactly(AMBER);
    assertThat(holder.ordinary.get("k")).containsExactly(AMBER, BIRCH);
  }

  @SuppressWarnings("serial") // it is never serialized
  static class Tree extends HashMap<String, Tree> {}

  static class Forest {
    @JsonMerge public Tree tree = new Tree();
  }

  @Test
  void aMapMayHoldItsOwnType() {
    assertThat(json.read("{'tree':{'a':{}}}", Forest.class).tree).containsOnlyKeys("a");
  }

  private static Books onlyAmber() {
    return DelegatingCollection.factory(Books.class)
        .require(book -> book.id() == 1, "only Amber")
        .create();
  }

  private static <V> Map<String, V> underK(V value) {
    return new HashMap<>(Map.of("k", value));
  }

  private static void assertRefused(Runnable reading) {
    assertThatThrownBy(reading::run).hasStackTraceContaining("\"only Amber\" is broken");
  }
}
