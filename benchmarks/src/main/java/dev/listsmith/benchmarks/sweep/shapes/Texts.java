package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.query.Condition;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The operators on text. */
public final class Texts implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape(
                "ignoring case",
                (l, k) -> select(l, e -> e.name().equalsIgnoreCase(k.text().upperName())))
            .declared((s, k) -> s.findByNameIgnoreCase(k.text().upperName()))
            .where((s, k) -> s.where(Condition.eq("name", k.text().upperName()).ignoringCase()))
            .call((s, k) -> s.call("findAllByNameIgnoreCase", k.text().upperName())),
        shape("starting with", (l, k) -> select(l, e -> e.name().startsWith(k.text().prefix())))
            .declared((s, k) -> s.findByNameStartingWith(k.text().prefix()))
            .where((s, k) -> s.where(Condition.startingWith("name", k.text().prefix())))
            .call((s, k) -> s.call("findAllByNameStartingWith", k.text().prefix())),
        shape(
                "starting with, ignoring case",
                (l, k) ->
                    select(
                        l,
                        e ->
                            e.name()
                                .regionMatches(
                                    true,
                                    0,
                                    k.text().upperPrefix(),
                                    0,
                                    k.text().upperPrefix().length())))
            .declared((s, k) -> s.findByNameStartingWithIgnoreCase(k.text().upperPrefix()))
            .where(
                (s, k) ->
                    s.where(Condition.startingWith("name", k.text().upperPrefix()).ignoringCase()))
            .call((s, k) -> s.call("findAllByNameStartingWithIgnoreCase", k.text().upperPrefix())),
        shape("ending with", (l, k) -> select(l, e -> e.name().endsWith(k.text().suffix())))
            .declared((s, k) -> s.findByNameEndingWith(k.text().suffix()))
            .where((s, k) -> s.where(Condition.endingWith("name", k.text().suffix())))
            .call((s, k) -> s.call("findAllByNameEndingWith", k.text().suffix())),
        shape("containing", (l, k) -> select(l, e -> e.name().contains(k.text().part())))
            .declared((s, k) -> s.findByNameContaining(k.text().part()))
            .where((s, k) -> s.where(Condition.containing("name", k.text().part())))
            .call((s, k) -> s.call("findAllByNameContaining", k.text().part())),
        shape(
                "containing, ignoring case",
                (l, k) -> {
                  String part = k.text().part().toLowerCase(Locale.ROOT);
                  return select(l, e -> e.name().toLowerCase(Locale.ROOT).contains(part));
                })
            .declared((s, k) -> s.findByNameContainingIgnoreCase(k.text().part()))
            .where((s, k) -> s.where(Condition.containing("name", k.text().part()).ignoringCase()))
            .call((s, k) -> s.call("findAllByNameContainingIgnoreCase", k.text().part())),
        shape("like", (l, k) -> select(l, e -> e.name().contains(k.text().part())))
            .declared((s, k) -> s.findByNameLike(k.text().like()))
            .where((s, k) -> s.where(Condition.like("name", k.text().like())))
            .call((s, k) -> s.call("findAllByNameLike", k.text().like())),
        shape(
                "matching a pattern",
                (l, k) -> select(l, e -> k.text().pattern().matcher(e.name()).find()))
            .declared((s, k) -> s.findByNameMatches(k.text().pattern()))
            .where((s, k) -> s.where(Condition.matches("name", k.text().pattern())))
            .call((s, k) -> s.call("findAllByNameMatches", k.text().pattern())),
        shape(
                "matching a regex",
                (l, k) -> {
                  Pattern whole = Pattern.compile(k.text().regex());
                  return select(l, e -> whole.matcher(e.name()).matches());
                })
            .where((s, k) -> s.where(Condition.matches("name", k.text().regex()))));
  }
}
