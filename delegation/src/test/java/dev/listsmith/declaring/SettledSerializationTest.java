package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A stored list is never altered by being opened. */
class SettledSerializationTest {
  /** What the type was when the list was stored. Its name is as long as the other's. */
  interface Loose extends DelegatingCollection<String, Loose>, Serializable {}

  @Unique(ignoreCase = true)
  @SortedBy
  @KeepLast(3)
  interface Tight extends DelegatingCollection<String, Tight>, Serializable {
    @OnClash
    static String replace(String held, String entering) {
      return entering;
    }
  }

  private static Object openedAsTight(String... stored) throws IOException, ClassNotFoundException {
    byte[] bytes = Streams.write(DelegatingCollection.copyOf(Loose.class, List.of(stored)));
    return Streams.read(Streams.replace(bytes, "$Loose", "$Tight"));
  }

  @Test
  void aListThatKeepsTheRulesOpensAndGoesOnSettling() throws Exception {
    Tight opened = (Tight) openedAsTight("b", "d");

    opened.addAll(List.of("c", "D", "e"));

    assertThat(opened).containsExactly("b", "c", "e");
    assertThat(Streams.roundTrip(opened)).containsExactly("b", "c", "e");
  }

  @Test
  void oneThatWouldHaveToBeMergedSortedOrCutIsRefused() {
    assertThatThrownBy(() -> openedAsTight("A", "a"))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("unique elements");
    assertThatThrownBy(() -> openedAsTight("b", "a"))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage("Tight: the rule \"sorted\" is broken by a. It clashes with b.");
    assertThatThrownBy(() -> openedAsTight("a", "b", "c", "d"))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage("Tight: the rule \"at most 3\" is broken.");
  }

  @Test
  void aResultKeepsItsOwnOrderUntilItIsChanged() throws Exception {
    Tight tight = DelegatingCollection.copyOf(Tight.class, List.of("a", "c"));

    Tight opened = Streams.roundTrip(tight.sorted(Comparator.reverseOrder()));

    assertThat(opened).containsExactly("c", "a");
    opened.add("b");
    assertThat(opened).containsExactly("a", "b", "c");
  }
}
