package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectionsTest {
  record Shop(String name, String category, Optional<String> address, Integer readCount) {}

  interface Shops extends DelegatingCollection<Shop, Shops> {
    List<String> names();

    Set<String> categories();

    Stream<String> addresses();

    int[] readCounts();
  }

  private static final Shop BAKER = new Shop("Baker", "food", Optional.of("1 Lane"), 3);
  private static final Shop GROCER = new Shop("Grocer", "food", Optional.empty(), null);

  private final Shops shops = DelegatingCollection.copyOf(Shops.class, List.of(BAKER, GROCER));

  @Test
  void aPluralGivesThePropertyOfEachElementNullsIncluded() {
    assertThat(shops.names()).containsExactly("Baker", "Grocer");
    assertThat(shops.categories()).containsExactly("food");
    assertThat(shops.addresses()).containsExactly("1 Lane", null);
  }

  @Test
  void aPluralMayStartWithAVerb() {
    assertThat(shops.limit(1).readCounts()).containsExactly(3);
  }

  @Test
  void aPrimitiveArrayHoldsNoNull() {
    assertRefused(shops::readCounts, "readCounts: a null does not fit in int[]. Return a List.");
  }

  @Test
  void undeclaredItIsAList() {
    QueryableList<Shop> plain = QueryableList.copyOf(Shop.class, shops);

    assertThat(plain.call("categories")).isEqualTo(List.of("food", "food"));
    assertThat(plain.call("read_counts")).isEqualTo(Arrays.asList(3, null));
  }

  interface Wrong extends List<Shop> {
    List<String> addresses(int spare);

    List<String> categoreis();

    List<Integer> names();
  }

  @Test
  void aWrongProjectionIsRefused() {
    assertThatThrownBy(() -> DelegatingCollection.create(Wrong.class))
        .isExactlyInstanceOf(DefinitionException.class)
        .hasMessageContaining("\n  addresses(int): the name takes no arguments, found 1.\n")
        .hasMessageContaining(" Did you mean \"categories\"?\n")
        .hasMessageEndingWith(
            "\n  names(): cannot return List<Integer>. Declare a List, Set, Stream or array of String.");
  }

  interface Boxed extends List<Shop> {
    Integer[] readCounts();
  }

  @Test
  void anArrayOfObjectsMayHoldNull() {
    assertThat(DelegatingCollection.copyOf(Boxed.class, shops).readCounts())
        .containsExactly(3, null);
  }
}
