package dev.listsmith.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import dev.listsmith.QueryableList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuardedCollectionTest {
  interface Words extends Iterable<String> {}

  @Forwarding(except = {"add", "addAll"})
  interface Closed extends List<String> {}

  @Forwarding(except = "addAll")
  interface OneByOne extends List<String> {}

  private final Words words =
      DelegatingCollection.factory(Words.class).beforeAdd(word -> word + "!").copyOf(List.of("go"));

  @Test
  void itShowsWhatANarrowTypeHides() {
    GuardedCollection inside = GuardedCollection.of(words);
    List<Object> before = inside.snapshot();

    inside.append(List.of("stop"));

    assertThat(inside.declaredType()).isEqualTo(Words.class);
    assertThat(inside.elementClass()).isEqualTo(String.class);
    assertThat(before).containsExactly("go!");
    assertThat(words).containsExactly("go!", "stop!");
    assertThat(GuardedCollection.of(List.of())).isNull();
  }

  @Test
  void anElementThatIsPutBackPassesTheHooksAgain() {
    GuardedCollection inside = GuardedCollection.of(words);

    inside.put(Map.of(0, inside.snapshot().get(0)), List.of("stop"));

    assertThat(words).containsExactly("go!!", "stop!");
  }

  @Test
  void aPutThroughAViewGoesByTheViewsIndexes() {
    QueryableList<String> letters = QueryableList.copyOf(String.class, List.of("a", "b", "c", "d"));

    GuardedCollection.of(letters.subList(1, 3)).put(Map.of(0, "B"), List.of("x", "y"));

    assertThat(letters).containsExactly("a", "B", "c", "x", "y", "d");
    assertThatThrownBy(() -> GuardedCollection.of(letters.readOnly()).put(Map.of(), List.of("z")))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void appendingNeedsOneOfItsNamesToBeForwarded() {
    OneByOne open = DelegatingCollection.create(OneByOne.class);
    GuardedCollection closed = GuardedCollection.of(DelegatingCollection.create(Closed.class));

    GuardedCollection.of(open).append(List.of("a"));

    assertThat(open).containsExactly("a");
    assertThatThrownBy(() -> closed.append(List.of("a")))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage("Closed does not forward addAll: see its @Forwarding.");
  }

  @Test
  void anotherComesFromTheSameFactoryAndIsNotMadeTwice() {
    GuardedCollection inside = GuardedCollection.of(words);

    Words other = (Words) inside.another(DelegatingCollection.copyOf(Words.class, List.of("no")));

    assertThat(other).containsExactly("no!");
    assertThat(inside.another(other)).isSameAs(other);
  }

  @Test
  void anotherOfAReadOnlyCollectionIsReadOnly() {
    GuardedCollection frozen =
        GuardedCollection.of(QueryableList.factory(String.class).create().readOnly());

    assertThatThrownBy(((List<?>) frozen.another(List.of("a")))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
