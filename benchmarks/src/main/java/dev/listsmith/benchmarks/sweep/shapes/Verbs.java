package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.any;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.count;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.first;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.query.Condition;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Each verb that reads, and each shape of result. */
public final class Verbs implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape("findFirst", (l, k) -> first(l, e -> e.code() == k.item().code()))
            .declared((s, k) -> s.findFirstByCode(k.item().code()))
            .call((s, k) -> s.call("findFirstByCode", k.item().code())),
        shape("findLast", (l, k) -> Loops.last(l, e -> e.code() == k.item().code()))
            .declared((s, k) -> s.findLastByCode(k.item().code()))
            .call((s, k) -> s.call("findLastByCode", k.item().code())),
        shape("forwarded", (l, k) -> first(l, e -> e.code() == k.item().code()))
            .declared((s, k) -> s.numbered(k.item().code())),
        shape("toList", (l, k) -> List.copyOf(l)).declared((s, k) -> s.toList()),
        shape("findOne", (l, k) -> only(select(l, e -> e.code() == k.item().code())))
            .declared((s, k) -> s.findOneByCode(k.item().code()))
            .call((s, k) -> s.call("findOneByCode", k.item().code())),
        shape("get", (l, k) -> first(l, e -> e.name().equals(k.text().name())).orElseThrow())
            .declared((s, k) -> s.getByName(k.text().name()))
            .call((s, k) -> s.call("getByName", k.text().name())),
        shape("read, as a list", (l, k) -> select(l, e -> e.name().equals(k.text().name())))
            .declared((s, k) -> s.readByName(k.text().name())),
        shape(
                "query, as a set",
                (l, k) -> new LinkedHashSet<>(select(l, e -> e.name().equals(k.text().name()))))
            .declared((s, k) -> s.queryByName(k.text().name())),
        shape(
                "search, as an array",
                (l, k) -> select(l, e -> e.name().equals(k.text().name())).toArray(new Item[0]))
            .declared((s, k) -> s.searchByName(k.text().name())),
        shape("stream", (l, k) -> l.stream().filter(e -> e.name().equals(k.text().name())))
            .declared((s, k) -> s.streamByName(k.text().name()))
            .call((s, k) -> s.call("streamByName", k.text().name())),
        shape("count", (l, k) -> count(l, e -> e.population() < k.item().population()))
            .declared((s, k) -> s.countByPopulationLessThan(k.item().population()))
            .call((s, k) -> s.call("countByPopulationLessThan", k.item().population())),
        shape("exists", (l, k) -> any(l, e -> e.name().equals(k.text().name())))
            .declared((s, k) -> s.existsByName(k.text().name()))
            .call((s, k) -> s.call("existsByName", k.text().name())),
        shape("top three", (l, k) -> first(3, l, Item::urban))
            .declared((s, k) -> s.findTop3ByUrbanTrue())
            .call((s, k) -> s.call("findTop3ByUrbanTrue")),
        shape("distinct", (l, k) -> new LinkedHashSet<>(select(l, Item::urban)))
            .declared((s, k) -> s.findDistinctByUrbanTrue())
            .where((s, k) -> s.where(Condition.isTrue("urban")).distinct())
            .call((s, k) -> s.call("findDistinctByUrbanTrue")),
        shape("lookup", (l, k) -> first(l, e -> e.name().equals(k.text().name())))
            .declared((s, k) -> s.lookup(k.text().name())),
        shape("lookupAll", (l, k) -> select(l, e -> e.name().equals(k.text().name())))
            .declared((s, k) -> s.lookupAll(k.text().name())));
  }

  private static Optional<Item> only(List<Item> found) {
    if (found.size() > 1) {
      throw new IllegalStateException("more than one");
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }
}
