package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.benchmarks.sweep.model.Seat;
import dev.listsmith.query.Condition;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Equality on each common type, and the operators that take a set or nothing. */
public final class Equalities implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape("int", (l, k) -> select(l, e -> e.code() == k.item().code()))
            .declared((s, k) -> s.findByCode(k.item().code()))
            .where((s, k) -> s.where(Condition.eq("code", k.item().code())))
            .call((s, k) -> s.call("findAllByCode", k.item().code())),
        shape("text", (l, k) -> select(l, e -> e.name().equals(k.text().name())))
            .declared((s, k) -> s.findByName(k.text().name()))
            .where((s, k) -> s.where(Condition.eq("name", k.text().name())))
            .call((s, k) -> s.call("findAllByName", k.text().name())),
        shape("enum", (l, k) -> select(l, e -> e.level() == k.item().level()))
            .declared((s, k) -> s.findByLevel(k.item().level()))
            .where((s, k) -> s.where(Condition.eq("level", k.item().level())))
            .call((s, k) -> s.call("findAllByLevel", k.item().level())),
        shape("decimal", (l, k) -> select(l, e -> e.budget().compareTo(k.item().budget()) == 0))
            .declared((s, k) -> s.findByBudget(k.item().budget()))
            .where((s, k) -> s.where(Condition.eq("budget", k.item().budget())))
            .call((s, k) -> s.call("findAllByBudget", k.item().budget())),
        shape("nested", (l, k) -> select(l, e -> e.seat().town().equals(k.item().seat().town())))
            .declared((s, k) -> s.findBySeatTown(k.item().seat().town()))
            .where((s, k) -> s.where(Condition.eq("seat.town", k.item().seat().town())))
            .call((s, k) -> s.call("findAllBySeatTown", k.item().seat().town())),
        shape("not", (l, k) -> select(l, e -> e.level() != k.item().level()))
            .declared((s, k) -> s.findByLevelNot(k.item().level()))
            .where((s, k) -> s.where(Condition.ne("level", k.item().level())))
            .call((s, k) -> s.call("findAllByLevelNot", k.item().level())),
        shape("in", (l, k) -> select(l, e -> k.codes().contains(e.code())))
            .declared((s, k) -> s.findByCodeIn(k.codes()))
            .where((s, k) -> s.where(Condition.in("code", k.codes())))
            .call((s, k) -> s.call("findAllByCodeIn", k.codes())),
        shape("not in", (l, k) -> select(l, e -> !k.codes().contains(e.code())))
            .declared((s, k) -> s.findByCodeNotIn(k.codes()))
            .where((s, k) -> s.where(Condition.notIn("code", k.codes())))
            .call((s, k) -> s.call("findAllByCodeNotIn", k.codes())),
        shape("null", (l, k) -> select(l, e -> e.parentCode() == null))
            .declared((s, k) -> s.findByParentCodeNull())
            .where((s, k) -> s.where(Condition.isNull("parentCode")))
            .call((s, k) -> s.call("findAllByParentCodeNull")),
        shape("not null", (l, k) -> select(l, e -> e.parentCode() != null))
            .declared((s, k) -> s.findByParentCodeNotNull())
            .where((s, k) -> s.where(Condition.isNotNull("parentCode")))
            .call((s, k) -> s.call("findAllByParentCodeNotNull")),
        shape("true", (l, k) -> select(l, e -> e.urban()))
            .declared((s, k) -> s.findByUrbanTrue())
            .where((s, k) -> s.where(Condition.isTrue("urban")))
            .call((s, k) -> s.call("findAllByUrbanTrue")),
        shape("false", (l, k) -> select(l, e -> !e.urban()))
            .declared((s, k) -> s.findByUrbanFalse())
            .where((s, k) -> s.where(Condition.isFalse("urban")))
            .call((s, k) -> s.call("findAllByUrbanFalse")),
        shape("empty", (l, k) -> select(l, e -> e.tags().isEmpty()))
            .declared((s, k) -> s.findByTagsEmpty())
            .where((s, k) -> s.where(Condition.isEmpty("tags")))
            .call((s, k) -> s.call("findAllByTagsEmpty")),
        shape("member", (l, k) -> select(l, e -> e.tags().contains(k.text().tag())))
            .declared((s, k) -> s.findByTagsContaining(k.text().tag()))
            .where((s, k) -> s.where(Condition.containing("tags", k.text().tag())))
            .call((s, k) -> s.call("findAllByTagsContaining", k.text().tag())),
        shape("member in", (l, k) -> select(l, e -> hasAny(e.tags(), k.text().tags())))
            .declared((s, k) -> s.findByTagsIn(k.text().tags()))
            .where((s, k) -> s.where(Condition.in("tags", k.text().tags())))
            .call((s, k) -> s.call("findAllByTagsIn", k.text().tags())),
        shape(
                "through members",
                (l, k) -> select(l, e -> hasTown(e.branches(), k.item().seat().town())))
            .declared((s, k) -> s.findByBranchesTown(k.item().seat().town()))
            .where((s, k) -> s.where(Condition.eq("branches.town", k.item().seat().town())))
            .call((s, k) -> s.call("findAllByBranchesTown", k.item().seat().town())));
  }

  private static boolean hasAny(List<String> tags, Set<String> wanted) {
    for (String tag : tags) {
      if (wanted.contains(tag)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasTown(List<Seat> branches, String town) {
    for (Seat branch : branches) {
      if (branch.town().equals(town)) {
        return true;
      }
    }
    return false;
  }
}
