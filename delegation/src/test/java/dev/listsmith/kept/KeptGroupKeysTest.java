package dev.listsmith.kept;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A kept group is filed under a value, which a hash table must go on finding. */
class KeptGroupKeysTest {
  static final class Label {
    String text;

    Label(String text) {
      this.text = text;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Label that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  record Parcel(Label label, int grams) {}

  record Reading(Number value) {}

  record Box(Object content) {}

  private final QueryableList<Parcel> parcels =
      QueryableList.factory(Parcel.class)
          .index("label")
          .copyOf(Stream.generate(() -> parcel("a")).limit(50).toList());

  private static Parcel parcel(String label) {
    return new Parcel(new Label(label), 1);
  }

  /** Asks so often that the answer is kept if it can be. */
  private static Object askOften(QueryableList<?> list, String name, Object... arguments) {
    for (int i = 0; i < 100; i++) {
      list.call(name, arguments);
    }
    return list.call(name, arguments);
  }

  @Test
  void noGroupIsKeptUnderAKeyThatAnElementMayChange() {
    askOften(parcels, "countPerLabel");
    askOften(parcels, "sumOfGramsByLabel", new Label("a"));

    parcels.removeFirst().label().text = "b";
    parcels.add(parcel("a"));

    assertThat(parcels.explain("sumOfGramsByLabel", new Label("a"))).startsWith("hash index");
    assertThat(parcels.call("sumOfGramsByLabel", new Label("a"))).isEqualTo(50L);
    assertThat(parcels.explain("countPerLabel")).startsWith("scan");
    assertThat(parcels.call("countPerLabel")).isEqualTo(Map.of(new Label("a"), 50L));
  }

  @Test
  void aGroupEndsWithItsLastElementEvenIfTheKeyWasMutated() {
    parcels.add(parcel("rare"));
    askOften(parcels, "countPerLabel");

    parcels.get(50).label().text = "rarer";
    parcels.removeLast();

    assertThat(parcels.call("countPerLabel")).isEqualTo(Map.of(new Label("a"), 50L));
  }

  @Test
  void aGroupWhoseKeyWasMutatedLeavesNothingBehind() {
    parcels.addAll(List.of(parcel("rare"), parcel("rare")));
    askOften(parcels, "countPerLabel");

    parcels.get(50).label().text = "rarer";
    parcels.remove(50);
    parcels.remove(50);

    assertThat(parcels.call("countPerLabel")).isEqualTo(Map.of(new Label("a"), 50L));
  }

  @Test
  void onlyTheStandardNumbersAreKeptInGroups() {
    QueryableList<Reading> readings =
        QueryableList.factory(Reading.class)
            .index("value")
            .copyOf(Collections.nCopies(40, new Reading(1)));
    readings.add(new Reading(1L));
    assertThat(askOften(readings, "countPerValue")).isEqualTo(Map.of(1, 41L));
    assertThat(readings.explain("countPerValue")).startsWith("kept");

    readings.add(new Reading(new AtomicInteger(2)));

    assertThat(readings.explain("countPerValue")).startsWith("scan");
    assertThat(readings.call("countPerValue")).hasToString("{1=41, 2=1}");
  }

  @Test
  void aPropertyOfNoParticularTypeIsNotKept() {
    QueryableList<Box> boxes =
        QueryableList.factory(Box.class)
            .index("content")
            .copyOf(Collections.nCopies(40, new Box("a")));

    assertThat(askOften(boxes, "countPerContent")).isEqualTo(Map.of("a", 40L));
    assertThat(boxes.explain("countPerContent")).startsWith("scan");
  }
}
