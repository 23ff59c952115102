package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Condition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RandomQueriesTest {
  record Maker(String name) {}

  record Part(
      Integer order,
      String origin,
      Maker maker,
      boolean inStock,
      List<Maker> sellers,
      List<String> tags) {}

  /** A condition in three forms that share no code: as words, as data and as plain Java. */
  record Clause(String words, List<Object> values, Condition condition, Predicate<Part> plain) {
    Clause not(String property) {
      return new Clause(
          property + "Not" + words.substring(property.length()),
          values,
          condition.negate(),
          plain.negate());
    }
  }

  private static final List<String> TEXTS = List.of("", "a", "A", "ab", "Ba", "b");

  @Property(seed = "20", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void aRandomQueryAnswersAsAPlainStreamDoes(
      @ForAll("parts") List<Part> parts,
      @ForAll("alternatives") List<List<Clause>> alternatives,
      @ForAll boolean descending,
      @ForAll boolean nullsLast,
      @ForAll boolean distinct,
      @ForAll boolean busy,
      @ForAll("limits") int limit) {
    String name =
        "find"
            + (distinct ? "Distinct" : "")
            + "Top"
            + limit
            + "By"
            + alternatives.stream()
                .map(all -> all.stream().map(Clause::words).collect(Collectors.joining("And")))
                .collect(Collectors.joining("Or"))
            + "OrderByOrder"
            + (descending ? "Desc" : "Asc")
            + (nullsLast ? "NullsLast" : "");
    Object[] values =
        alternatives.stream()
            .flatMap(List::stream)
            .flatMap(clause -> clause.values().stream())
            .toArray();
    Condition condition =
        Condition.anyOf(
            alternatives.stream()
                .map(all -> Condition.allOf(all.stream().map(Clause::condition).toList()))
                .toList());
    Predicate<Part> plain =
        part ->
            alternatives.stream()
                .anyMatch(all -> all.stream().allMatch(clause -> clause.plain().test(part)));
    Comparator<Part> order =
        Comparator.comparing(
            Part::order,
            nullsLast && !descending
                ? Comparator.nullsLast(Comparator.<Integer>naturalOrder())
                : Comparator.nullsFirst(Comparator.<Integer>naturalOrder()));
    Stream<Part> sorted =
        parts.stream().filter(plain).sorted(descending ? order.reversed() : order);
    List<Part> expected = (distinct ? sorted.distinct() : sorted).limit(limit).toList();
    QueryableList<Part> list = QueryableList.copyOf(Part.class, parts);
    if (busy) {
      QueryableList<Part> empty = list.limit(0);
      Busy.make(() -> empty.call(name, values));
      Busy.make(() -> empty.where(condition));
    }

    assertThat(list.call(name, values)).as(name).isEqualTo(expected);
    assertThat(list.where(condition)).isEqualTo(parts.stream().filter(plain).toList());
    assertThat(list.where(condition.negate()))
        .isEqualTo(parts.stream().filter(plain.negate()).toList());
    assertThat(list.filter(condition)).isEqualTo(list.where(condition));
  }

  @Provide
  Arbitrary<List<Part>> parts() {
    Arbitrary<String> texts = Arbitraries.of(TEXTS).injectNull(0.2);
    return Combinators.combine(
            Arbitraries.integers().between(0, 4).injectNull(0.2),
            texts,
            texts.map(Maker::new).injectNull(0.2),
            Arbitraries.of(true, false),
            texts.map(Maker::new).injectNull(0.1).list().ofMaxSize(3).injectNull(0.1),
            texts.list().ofMaxSize(3).injectNull(0.1))
        .as(Part::new)
        .list()
        .ofMaxSize(25);
  }

  @Provide
  Arbitrary<Integer> limits() {
    return Arbitraries.of(1, 2, 5, 99);
  }

  @Provide
  Arbitrary<List<List<Clause>>> alternatives() {
    List<Clause> clauses = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      int n = i;
      add(clauses, "Order", Part::order, "", Condition.eq("order", n), value -> value == n, n);
      add(
          clauses,
          "Order",
          Part::order,
          "LessThan",
          Condition.lt("order", n),
          value -> value < n,
          n);
      add(
          clauses,
          "Order",
          Part::order,
          "GreaterThanEqual",
          Condition.gte("order", n),
          value -> value >= n,
          n);
      add(
          clauses,
          "Order",
          Part::order,
          "Between",
          Condition.between("order", n, 3),
          value -> value >= n && value <= 3,
          n,
          3);
      add(
          clauses,
          "Order",
          Part::order,
          "In",
          Condition.in("order", List.of(n, 1)),
          value -> value == n || value == 1,
          List.of(n, 1));
      add(clauses, "InStock", Part::inStock, "True", Condition.isTrue("inStock"), value -> value);
    }
    Function<Part, String> maker = part -> part.maker() == null ? null : part.maker().name();
    for (String text : TEXTS) {
      add(
          clauses,
          "SellersName",
          Part::sellers,
          "GreaterThan",
          Condition.gt("sellers.name", text),
          sellers ->
              sellers.stream()
                  .anyMatch(
                      each ->
                          each != null && each.name() != null && each.name().compareTo(text) > 0),
          text);
      add(
          clauses,
          "Tags",
          Part::tags,
          "In",
          Condition.in("tags", List.of(text, "b")),
          tags -> tags.contains(text) || tags.contains("b"),
          List.of(text, "b"));
      add(
          clauses,
          "Origin",
          Part::origin,
          "IgnoreCase",
          Condition.eq("origin", text).ignoringCase(),
          text::equalsIgnoreCase,
          text);
      add(
          clauses,
          "Origin",
          Part::origin,
          "Contains",
          Condition.containing("origin", text),
          value -> value.contains(text),
          text);
      add(
          clauses,
          "MakerName",
          maker,
          "StartsWith",
          Condition.startingWith("maker.name", text),
          value -> value.startsWith(text),
          text);
      add(
          clauses,
          "Maker_Name",
          maker,
          "Like",
          Condition.like("maker.name", "%" + text),
          value -> value.endsWith(text),
          "%" + text);
    }
    return Arbitraries.of(clauses)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  private static <T> void add(
      List<Clause> clauses,
      String property,
      Function<Part, T> read,
      String operator,
      Condition condition,
      Predicate<T> test,
      Object... values) {
    Clause clause =
        new Clause(
            property + operator,
            List.of(values),
            condition,
            part -> read.apply(part) != null && test.test(read.apply(part)));
    clauses.add(clause);
    clauses.add(clause.not(property));
  }
}
