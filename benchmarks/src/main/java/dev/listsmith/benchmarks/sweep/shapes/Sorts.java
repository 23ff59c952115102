package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.ordered;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Sorted results, whole and in part. */
public final class Sorts implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape("by text", (l, k) -> ordered(new ArrayList<>(l), Comparator.comparing(Item::name)))
            .declared((s, k) -> s.findAllByOrderByName())
            .where((s, k) -> s.orderBy(Sort.asc("name")))
            .call((s, k) -> s.call("findAllByOrderByName")),
        shape(
                "by text, ignoring case",
                (l, k) ->
                    ordered(
                        new ArrayList<>(l),
                        Comparator.comparing(Item::name, String.CASE_INSENSITIVE_ORDER)))
            .declared((s, k) -> s.findAllByOrderByNameIgnoreCase())
            .where((s, k) -> s.orderBy(Sort.asc("name").ignoringCase()))
            .call((s, k) -> s.call("findAllByOrderByNameIgnoreCase")),
        shape(
                "by text, collated",
                (l, k) ->
                    ordered(
                        new ArrayList<>(l),
                        Comparator.comparing(Item::name, Collator.getInstance(Locale.GERMAN))))
            .where((s, k) -> s.orderBy(Sort.asc("name").collated(Locale.GERMAN))),
        shape(
                "top nine, by a parameter",
                (l, k) ->
                    l.stream().sorted(Comparator.comparingDouble(Item::area)).limit(9).toList())
            .declared((s, k) -> s.findTop9By(Sort.asc("area")))
            .call((s, k) -> s.call("findTop9By", Sort.asc("area"))),
        shape(
                "nulls last",
                (l, k) ->
                    ordered(
                        new ArrayList<>(l),
                        Comparator.comparing(
                            Item::parentCode,
                            Comparator.nullsLast(Comparator.<Integer>naturalOrder()))))
            .declared((s, k) -> s.findAllByOrderByParentCodeNullsLast())
            .where((s, k) -> s.orderBy(Sort.asc("parentCode").nullsLast())),
        shape(
                "descending, nulls first",
                (l, k) ->
                    ordered(
                        new ArrayList<>(l),
                        Comparator.comparing(
                            Item::parentCode,
                            Comparator.nullsFirst(Comparator.<Integer>reverseOrder()))))
            .declared((s, k) -> s.findAllByOrderByParentCodeDescNullsFirst())
            .where((s, k) -> s.orderBy(Sort.desc("parentCode").nullsFirst())),
        shape(
                "by long, descending",
                (l, k) ->
                    ordered(
                        new ArrayList<>(l), Comparator.comparingLong(Item::population).reversed()))
            .declared((s, k) -> s.findAllByOrderByPopulationDesc())
            .where((s, k) -> s.orderBy(Sort.desc("population"))),
        shape(
                "by two keys",
                (l, k) ->
                    ordered(
                        new ArrayList<>(l),
                        Comparator.comparing(Item::level)
                            .thenComparing(Item::founded, Comparator.reverseOrder())))
            .declared((s, k) -> s.findAllByOrderByLevelAscFoundedDesc())
            .where((s, k) -> s.orderBy(Sort.asc("level"), Sort.desc("founded"))),
        shape(
                "filtered, by decimal",
                (l, k) -> ordered(select(l, Item::urban), Comparator.comparing(Item::budget)))
            .declared((s, k) -> s.findByUrbanTrueOrderByBudget())
            .where((s, k) -> s.where(Condition.isTrue("urban")).orderBy(Sort.asc("budget")))
            .call((s, k) -> s.call("findAllByUrbanTrueOrderByBudget")),
        shape(
                "by a parameter",
                (l, k) ->
                    ordered(select(l, e -> !e.urban()), Comparator.comparingDouble(Item::area)))
            .declared((s, k) -> s.findByUrbanFalse(Sort.asc("area"))),
        shape(
                "top three",
                (l, k) ->
                    l.stream()
                        .sorted(Comparator.comparingLong(Item::population).reversed())
                        .limit(3)
                        .toList())
            .declared((s, k) -> s.findTop3ByOrderByPopulationDesc())
            .call((s, k) -> s.call("findTop3ByOrderByPopulationDesc")),
        shape(
                "first",
                (l, k) ->
                    Optional.of(Loops.best(l, (a, b) -> a.budget().compareTo(b.budget()) > 0)))
            .declared((s, k) -> s.findFirstByOrderByBudgetDesc())
            .call((s, k) -> s.call("findFirstByOrderByBudgetDesc")),
        shape(
                "by a comparator",
                (l, k) -> ordered(new ArrayList<>(l), Comparator.comparingLong(Item::population)))
            .declared((s, k) -> s.sorted(Comparator.comparingLong(Item::population))));
  }
}
