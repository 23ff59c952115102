package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.LookupBy;
import dev.listsmith.QueryableList;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class RandomNamesTest {
  record Maker(String name) {}

  record Part(Integer order, String origin, Maker maker, boolean inStock) {}

  @LookupBy("origin")
  interface Parts extends DelegatingCollection<Part, Parts> {}

  private static final Part BOLT = new Part(1, "a", new Maker("b"), true);

  private static final List<DelegatingCollection<?, ?>> LISTS =
      List.of(
          DelegatingCollection.copyOf(
              Parts.class, List.of(BOLT, new Part(null, null, null, false))),
          QueryableList.factory(Part.class).lenient().copyOf(List.of(BOLT)),
          QueryableList.factory(Part.class).queryable("order", "maker.name").copyOf(List.of(BOLT)),
          QueryableList.copyOf(
              Object.class, List.of(Map.of("order", 1, "", 2), Map.of("order", "x"), BOLT)));

  @Property(seed = "21", tries = 600, edgeCases = EdgeCasesMode.NONE)
  void aRandomStringEitherRunsOrGivesAQueryException(
      @ForAll("names") String name, @ForAll("values") List<Object> values) {
    for (DelegatingCollection<?, ?> list : LISTS) {
      List<?> before = List.copyOf(list);
      boolean responds = list.respondsTo(name);
      try {
        assertThat(list.call(name, values.toArray())).isNotNull();
        assertThat(responds).as("responds to what it ran").isTrue();
      } catch (QueryException refusal) {
        assertThat(refusal).hasMessageContaining(": ");
      }
      assertThat(list).isEqualTo(before);
    }
  }

  @Provide
  Arbitrary<String> names() {
    Arbitrary<String> starts =
        Arbitraries.of(
            "",
            "find",
            "findBy",
            "findAllBy",
            "find_by_",
            "countBy",
            "existsBy",
            "deleteBy",
            "streamBy",
            "findAllOrderBy",
            "sumOf",
            "maxOf",
            "averageOf",
            "countPer",
            "groupBy");
    Arbitrary<String> words =
        Arbitraries.oneOf(
            Arbitraries.of("Order", "Origin", "Maker", "Name", "InStock", "order"),
            Arbitraries.of(
                "And",
                "Or",
                "By",
                "OrderBy",
                "Desc",
                "Not",
                "Is",
                "In",
                "Null",
                "Like",
                "Between",
                "Contains",
                "Regex",
                "Empty",
                "True",
                "After",
                "IgnoreCase",
                "All",
                "One",
                "Top",
                "Class"),
            Arbitraries.of("", "", "s", "_", "__", ".", "!", "?", "7", "İ", "ß", "\ud83d"));
    return Arbitraries.frequencyOf(
        Tuple.of(
            9,
            Combinators.combine(starts, words.list().ofMaxSize(4))
                .as((start, rest) -> start + String.join("", rest))),
        Tuple.of(1, Arbitraries.strings().ascii().ofMaxLength(600)));
  }

  @Provide
  Arbitrary<List<Object>> values() {
    return Arbitraries.<Object>of(
            1,
            Double.NaN,
            "1",
            "a",
            "\\",
            true,
            List.of(1),
            Optional.empty(),
            Pattern.compile("a"),
            Sort.asc("order"),
            BOLT)
        .injectNull(0.1)
        .list()
        .ofMaxSize(2);
  }
}
