package shop;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;
import static java.util.stream.Collectors.toSet;

import dev.listsmith.query.Condition;
import dev.listsmith.query.GetterRef;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shop.model.Item;
import shop.model.Items;

/** Asks a list each kind of question over and over, and holds each answer against a stream's. */
final class Queries {
  /** A question goes round this many arguments, of which some match nothing. */
  private static final int ARGUMENTS = 40;

  private final Items items;
  private final List<Item> plain;
  private final int rounds;

  Queries(Items items, List<Item> plain, int rounds) {
    this.rounds = rounds;
    this.items = items;
    this.plain = plain;
  }

  void askAll() {
    finders();
    aggregates();
    undeclared();
    lambdas();
  }

  private void finders() {
    ask("the declared type", n -> items.findByGenre(genre(n)), n -> ofGenre(n).toList());
    ask(
        "a range",
        n -> items.findByYearBetween(year(n), year(n + 2)),
        n -> all(item -> item.year() >= year(n) && item.year() <= year(n + 2)));
    ask(
        "a set",
        n -> items.findByIdIn(List.of(n, n * 9)),
        n -> matching(item -> item.id() == n || item.id() == n * 9).collect(toSet()));
    ask(
        "a stream, by a nested property",
        n -> items.streamByMakerCityAndYear("city 1", year(n)).toList(),
        n -> ofYear(n).filter(item -> item.maker().city().equals("city 1")).toList());
    ask(
        "an array, by Or",
        n -> List.of(items.findByYearOrId(year(n), n)),
        n -> all(item -> item.year() == year(n) || item.id() == n));
    ask("an Optional", n -> items.findById(n * 5), n -> withId(n * 5));
    ask(
        "an element or null",
        n -> items.findByNameIgnoreCase("ITEM " + n * 5),
        n -> withId(n * 5).orElse(null));
    ask("getBy", n -> items.getByName("item " + n), plain::get);
    ask("findOneBy", n -> items.findOneByNameEndingWith(" " + n), this::withId);
    ask(
        "the top three",
        n -> items.findTop3ByYearLessThanOrderByPriceDescIdAsc(year(n)),
        n ->
            matching(item -> item.year() < year(n))
                .sorted(comparing(Item::price).reversed())
                .limit(3)
                .toList());
    ask(
        "the last",
        n -> items.findLastByYear(year(n)),
        n -> ofYear(n).reduce((earlier, later) -> later));
    ask(
        "a Sort parameter",
        n -> items.findByYear(year(n), Sort.desc("name")),
        n -> ofYear(n).sorted(comparing(Item::name).reversed()).toList());
    ask(
        "a count, by a member",
        n -> items.countByTagsContaining("tag " + n),
        n -> matching(item -> item.tags().contains("tag " + n)).count());
    ask(
        "null and Not",
        n -> items.countByGenreIsNullAndYearNot(year(n)),
        n -> all(item -> item.genre() == null && item.year() != year(n)).size());
    ask(
        "exists, by Like",
        n -> items.existsByNameLike("% " + n + "_"),
        n -> withId(n * 10).isPresent() && n > 0);
    ask("a look-up", n -> items.lookup("item " + n * 5), n -> withId(n * 5));
    ask("a projection", n -> items.names(), n -> plain.stream().map(Item::name).toList());
  }

  private void aggregates() {
    ask(
        "a sum of decimals",
        n -> items.sumOfPriceByGenre(genre(n)),
        n -> ofGenre(n).map(Item::price).reduce(BigDecimal.ZERO, BigDecimal::add));
    ask("a sum of ints", n -> items.sumOfYear(), n -> plain.stream().mapToLong(Item::year).sum());
    ask(
        "a sum of doubles",
        n -> items.sumOfWeight(),
        n -> plain.stream().mapToDouble(Item::weight).sum());
    ask(
        "an average",
        n -> items.averageOfYear(),
        n -> plain.stream().mapToInt(Item::year).average().orElseThrow());
    ask(
        "a maximum",
        n -> items.maxOfIdByYear(year(n)),
        n -> ofYear(n).map(Item::id).max(Integer::compare));
    ask(
        "a minimum",
        n -> items.minOfPrice(),
        n -> plain.stream().map(Item::price).min(BigDecimal::compareTo).orElseThrow());
    ask(
        "countPer",
        n -> items.countPerYear(),
        n -> plain.stream().collect(groupingBy(Item::year, counting())));
    ask(
        "a sum per group",
        n -> items.sumOfIdPerYear(),
        n -> plain.stream().collect(groupingBy(Item::year, summingInt(Item::id))));
    ask(
        "groupBy",
        n -> items.groupByYearByGenre(genre(n)),
        n -> ofGenre(n).collect(groupingBy(Item::year)));
  }

  private void undeclared() {
    ask(
        "call",
        n -> items.call("findAllByGenreAndYearGreaterThan", genre(n), year(n)),
        n -> ofGenre(n).filter(item -> item.year() > year(n)).toList());
    ask(
        "call, with text",
        n -> items.call("count_by_year", String.valueOf(year(n))),
        n -> ofYear(n).count());
    ask(
        "call of an aggregate",
        n -> items.call("sumOfIdByYear", year(n)),
        n -> ofYear(n).mapToLong(Item::id).sum());
    ask("call of a declared finder", n -> items.call("findById", n), this::withId);
    ask(
        "where",
        n -> items.where(Condition.eq("year", year(n)).or(Condition.lt("id", n))),
        n -> all(item -> item.year() == year(n) || item.id() < n));
    ask("where, with a map", n -> items.where(Map.of("genre", genre(n))), n -> ofGenre(n).toList());
    ask(
        "where, with a getter",
        n -> items.where(Condition.eq(GetterRef.path(Item::year), year(n))),
        n -> ofYear(n).toList());
    ask(
        "a condition as a predicate",
        n -> Condition.gt("year", year(n)).test(plain.get(n)),
        n -> plain.get(n).year() > year(n));
    ask(
        "orderBy",
        n -> items.limit(n).orderBy(Sort.desc("year"), Sort.asc("name")),
        n ->
            plain.stream()
                .limit(n)
                .sorted(comparing(Item::year).reversed().thenComparing(Item::name))
                .toList());
  }

  private void lambdas() {
    ask("filter", n -> items.filter(item -> item.year() == year(n)), n -> ofYear(n).toList());
    ask("reject", n -> items.reject(item -> item.id() >= n), n -> plain.subList(0, n));
    ask("find", n -> items.find(item -> item.id() == n * 5), n -> withId(n * 5));
    ask(
        "map",
        n -> items.map(item -> item.id() % (n + 1)),
        n -> plain.stream().map(item -> item.id() % (n + 1)).toList());
    ask(
        "countBy",
        n -> items.countBy(item -> item.id() < n),
        n -> plain.stream().collect(groupingBy(item -> item.id() < n, counting())));
    ask(
        "groupBy a lambda",
        n -> items.groupBy(item -> item.id() < n),
        n -> plain.stream().collect(groupingBy(item -> item.id() < n)));
    ask(
        "sorted",
        n -> items.limit(n).sorted(comparing(Item::price)),
        n -> plain.stream().limit(n).sorted(comparing(Item::price)).toList());
  }

  private void ask(
      String what, IntFunction<@Nullable Object> ours, IntFunction<@Nullable Object> byHand) {
    List<@Nullable Object> expected = IntStream.range(0, ARGUMENTS).mapToObj(byHand).toList();
    for (int round = 0; round < rounds; round++) {
      Checks.same(what, round, expected.get(round % ARGUMENTS), ours.apply(round % ARGUMENTS));
    }
  }

  private static String genre(int n) {
    return "genre " + n % 8;
  }

  private static int year(int n) {
    return 1988 + n;
  }

  private Stream<Item> ofGenre(int n) {
    return matching(item -> genre(n).equals(item.genre()));
  }

  private Stream<Item> ofYear(int n) {
    return matching(item -> item.year() == year(n));
  }

  private Optional<Item> withId(int id) {
    return matching(item -> item.id() == id).findFirst();
  }

  private List<Item> all(Predicate<Item> test) {
    return matching(test).toList();
  }

  private Stream<Item> matching(Predicate<Item> test) {
    return plain.stream().filter(test);
  }
}
