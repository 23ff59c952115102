package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.indexes.Parts.Part;
import dev.listsmith.query.Condition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** When an index appears, and which one a query uses. */
class IndexChoiceTest {
  @Test
  void aHashIndexAppearsOnceScansHavePaidForIt() {
    Parts parts = Parts.of(32);
    parts.ask(10, "findById", 31);
    IntStream.range(0, Parts.OFTEN).forEach(unused -> parts.explain("findById", 31));
    assertThat(parts.explain("findById", 3))
        .as("explaining is no use")
        .isEqualTo("scan of 32 elements; first 1");
    parts.ask(Parts.OFTEN, "findById", 31);
    assertThat(parts.explain("findById", 3)).isEqualTo("hash index on id, 1 candidate; first 1");
  }

  @Test
  void aScanThatStopsEarlyPaysOnlyForWhatItRead() {
    Parts parts = Parts.of(1000);
    parts.ask(Parts.OFTEN, "findById", 3);
    assertThat(parts.explain("findById", 3)).startsWith("scan");
  }

  @Test
  void aSortedIndexIsEarnedByAllTheQueriesThatWantIt() {
    Parts parts = Parts.of(40);
    int alone = 0;
    for (; parts.explain("findAllByIdLessThan", 4).startsWith("scan"); alone++) {
      parts.call("findAllByIdBetween", 3, 5);
    }
    Parts other = Parts.of(40);
    other.ask(alone - 1, "findAllByIdBetween", 3, 5);
    assertThat(other.explain("findAllByIdLessThan", 4)).isEqualTo("scan of 40 elements");
    other.where(Condition.gt("id", 36));
    assertThat(other.explain("findAllByIdLessThan", 4))
        .isEqualTo("sorted index on id, 4 candidates");
  }

  @Test
  void aSmallCollectionNeverPaysForOne() {
    Parts parts = Parts.of(31);
    parts.ask(Parts.OFTEN, "findById", 30);
    assertThat(parts.explain("findById", 3)).startsWith("scan");
    assertThat(parts.findById(30)).contains(parts.get(30));
    assertThat(parts.findById(31)).isEmpty();
  }

  @Test
  void aDeclaredIndexIsThereAtOnceButNotOnAResult() {
    Parts parts = Parts.indexed(Part.numbered(4));
    assertThat(parts.explain("findByName", "p1")).isEqualTo("hash index on name, 1 candidate");
    assertThat(parts.readOnly().explain("findByName", "p1")).startsWith("hash index");
    assertThat(parts.copy().explain("findByName", "p1")).startsWith("scan");
    assertThat(parts.subList(0, 3).explain("findByName", "p1")).isEqualTo("scan of 3 elements");
  }

  @Test
  void aWrappedListKeepsNone() {
    Parts parts =
        DelegatingCollection.factory(Parts.class)
            .index("id")
            .wrap(new ArrayList<>(Part.numbered(100)));
    parts.ask(Parts.OFTEN, "findById", 99);
    assertThat(parts.explain("findById", 3)).startsWith("scan");
  }

  @Test
  void eachOperatorUsesTheIndexThatSuitsIt() {
    Parts parts = Parts.indexed(Part.numbered(100));
    assertThat(parts.explain("findAllByIdIn", 1, 2, 500))
        .isEqualTo("hash index on id, 2 candidates");
    assertThat(parts.explain("findAllByBinIsNull")).isEqualTo("hash index on bin, 15 candidates");
    assertThat(parts.explain("findAllByNameIgnoreCase", "P1"))
        .isEqualTo("hash index on name ignoring case, 10 candidates");
    assertThat(parts.explain("findAllByNameStartingWith", "p1"))
        .isEqualTo("sorted index on name, 10 candidates");
    assertThat(parts.explain("findTop3ByOrderByWeightDesc"))
        .isEqualTo("sorted index on weight, read in order; order by weight Desc; first 3");
    assertThat(parts.explain("findAllByOrderByWeightDesc"))
        .isEqualTo("scan of 100 elements; order by weight Desc");
    assertThat(parts.explain("findDistinctTop3ByOrderById"))
        .isEqualTo("scan of 100 elements; order by id Asc; distinct; first 3");
    assertThat(parts.explain("findAllByNameNot", "p1")).startsWith("scan");
    assertThat(parts.explain("findAllByNameEndingWith", "1")).startsWith("scan");
  }

  @Test
  void andStartsFromItsMostSelectiveIndex() {
    Parts parts = Parts.indexed(Part.numbered(100));
    assertThat(parts.explain("findAllByBinAndName", 1, "p1"))
        .isEqualTo("hash index on name, 10 candidates, each tested");
    assertThat(parts.explain("findAllByNameAndBin", "p1", 1))
        .isEqualTo("hash index on name, 10 candidates, each tested");
    assertThat(parts.explain("findAllByIdLessThanAndName", 9, "p1"))
        .isEqualTo("sorted index on id, 9 candidates, each tested");
    assertThat(parts.explain("findAllByIdLessThanAndName", 10, "p1"))
        .startsWith("hash index on name");
    assertThat(parts.explain("findAllByNameEndingWithAndId", "1", 1))
        .startsWith("hash index on id");
  }

  @Test
  void orMergesIndexesOrElseScans() {
    Parts parts = Parts.indexed(Part.numbered(100));
    assertThat(parts.explain("findAllByNameOrIdLessThan", "p1", 3))
        .isEqualTo("hash index on name merged with sorted index on id, 12 candidates");
    assertThat(parts.explain("findAllByIdOrNameAndBin", 0, "p1", 1))
        .isEqualTo("hash index on id merged with hash index on name, 11 candidates, each tested");
    assertThat(parts.explain("findAllByIdOrNameEndingWith", 1, "1")).startsWith("scan");
  }

  @Test
  void anOrThatMustScanBuildsNoIndex() {
    Parts parts = Parts.of(100);
    parts.ask(Parts.OFTEN, "findAllByIdOrNameEndingWith", 1, "1");
    parts.ask(Parts.OFTEN, "findAllByIdOrNameEndingWithAndBinNot", 1, "1", 2);
    assertThat(parts.explain("findById", 1)).startsWith("scan");
  }

  @Test
  void testingMostOfALargeListIsLeftToAScan() {
    Parts parts = Parts.indexed(Part.numbered(8000));
    assertThat(parts.explain("findAllByIdLessThanAndNameNot", 250, "p1"))
        .startsWith("sorted index on id");
    assertThat(parts.explain("findAllByIdLessThanAndNameNot", 4000, "p1")).startsWith("scan");
    assertThat(parts.call("countByIdLessThanAndNameNot", 3000, "p1")).isEqualTo(2700L);
  }

  record Shelf(String label, List<String> tags) {}

  static final class Crate {
    public final Shelf shelf;
    public String colour = "red";

    Crate(Shelf shelf) {
      this.shelf = shelf;
    }
  }

  @Test
  void onlyAPathThatCannotChangeIndexesItself() {
    QueryableList<Crate> crates =
        QueryableList.copyOf(
            Crate.class,
            IntStream.range(0, 50)
                .mapToObj(i -> new Crate(new Shelf("s" + i, List.of())))
                .toList());
    Map<String, Object> questions =
        Map.of(
            "countByShelfLabel",
            "s1",
            "countByColour",
            "red",
            "countByShelfTags",
            List.of(),
            "countByShelf",
            crates.get(0).shelf);
    questions.forEach(
        (name, argument) -> {
          IntStream.range(0, Parts.OFTEN).forEach(unused -> crates.call(name, argument));
          assertThat(crates.explain(name, argument))
              .as(name)
              .startsWith(name.equals("countByShelfLabel") ? "hash index on shelf.label" : "scan");
        });
  }

  record Link(int value, Link left, Link right) {}

  @Test
  void textCannotFillTheHeapWithIndexes() {
    QueryableList<Link> links =
        QueryableList.copyOf(Link.class, Collections.nCopies(40, new Link(1, null, null)));
    List<String> names =
        IntStream.range(64, 104)
            .mapToObj(
                i ->
                    "countBy"
                        + Integer.toBinaryString(i).replace("0", "Left").replace("1", "Right")
                        + "Value")
            .toList();
    names.forEach(name -> FixedPropertiesTest.busy(links, name, 1));
    assertThat(names.stream().filter(name -> links.explain(name, 1).startsWith("hash")))
        .hasSize(32);
  }
}
