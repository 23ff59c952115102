package dev.listsmith.query.name;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
  record Maker(String name, String orName) {}

  /** Its names are full of keywords, but none can be read in two ways. */
  record Part(
      String origin,
      String order,
      String termsAndRoyalties,
      String inStock,
      String notes,
      String description,
      Maker maker) {}

  private record Written<T>(T tree, String words) {}

  private static final List<String> PATHS =
      List.of(
          "origin",
          "order",
          "termsAndRoyalties",
          "inStock",
          "notes",
          "description",
          "maker.name",
          "maker.orName");

  @Property(seed = "19", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void aRandomQueryPrintedAsANameParsesBackToItself(
      @ForAll("subjects") Written<Subject> subject,
      @ForAll("alternatives") List<List<Written<Filter.Clause>>> alternatives,
      @ForAll boolean allIgnoreCase,
      @ForAll("orders") List<Written<SortKey>> orders) {
    String name =
        subject.words()
            + "By"
            + alternatives.stream().map(all -> words(all, "And")).collect(Collectors.joining("Or"))
            + (allIgnoreCase ? "AllIgnoreCase" : "")
            + (orders.isEmpty() ? "" : "OrderBy" + words(orders, ""));
    Tail tail =
        new Tail(
            alternatives.stream().map(RoundTripTest::trees).toList(), allIgnoreCase, trees(orders));

    NameParser parser =
        new NameParser(name, Schema.forText(TypeRef.of(Part.class), false), tail.arity());

    assertThat(parser.finder(Verb.of(name), Nouns.of("Part", "Parts")))
        .as(name)
        .isEqualTo(new NameParser.Parsed<>(subject.tree(), tail));
  }

  private static <T> String words(List<Written<T>> parts, String between) {
    return parts.stream().map(Written::words).collect(Collectors.joining(between));
  }

  private static <T> List<T> trees(List<Written<T>> parts) {
    return parts.stream().map(Written::tree).toList();
  }

  @Provide
  Arbitrary<Written<Subject>> subjects() {
    return Combinators.combine(
            Arbitraries.of(Verb.class), flags(), flags(), Arbitraries.integers().between(0, 12))
        .as(
            (verb, all, distinct, top) ->
                new Written<>(
                    new Subject(
                        verb,
                        all,
                        false,
                        distinct,
                        top == 0 ? Subject.NO_LIMIT : top,
                        all || distinct || top > 0,
                        false),
                    verb.word()
                        + (all ? "All" : "")
                        + (distinct ? "Distinct" : "")
                        + (top == 0 ? "" : "Top" + top)));
  }

  @Provide
  Arbitrary<List<List<Written<Filter.Clause>>>> alternatives() {
    Arbitrary<Written<Operator>> operators =
        Arbitraries.of(Operator.class)
            .flatMap(
                operator ->
                    Arbitraries.of(operator.spellings())
                        .map(words -> new Written<>(operator, words)));
    return Combinators.combine(
            paths(), operators, flags(), flags(), Arbitraries.of("never", "early", "late"))
        .as(
            (path, operator, is, not, folded) ->
                new Written<>(
                    new Filter.Clause(path.tree(), operator.tree(), not, !folded.equals("never")),
                    path.words()
                        + (folded.equals("early") ? "IgnoreCase" : "")
                        + (is ? "Is" : "")
                        + (not ? "Not" : "")
                        + operator.words()
                        + (folded.equals("late") ? "IgnoringCase" : "")))
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  @Provide
  Arbitrary<List<Written<SortKey>>> orders() {
    return Combinators.combine(paths(), flags())
        .as(
            (path, down) ->
                new Written<>(
                    new SortKey(path.tree(), down), path.words() + (down ? "Desc" : "Asc")))
        .list()
        .ofMaxSize(3);
  }

  private static Arbitrary<Written<String>> paths() {
    return Combinators.combine(Arbitraries.of(PATHS), Arbitraries.of("", "_"))
        .as(
            (path, step) ->
                new Written<>(
                    path,
                    Path.split(path).stream()
                        .map(Words::capitalize)
                        .collect(Collectors.joining(step))));
  }

  private static Arbitrary<Boolean> flags() {
    return Arbitraries.of(false, true);
  }
}
