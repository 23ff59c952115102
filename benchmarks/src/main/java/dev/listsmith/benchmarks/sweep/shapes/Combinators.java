package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.first;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import com.google.common.collect.Lists;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.benchmarks.sweep.model.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The methods that make one collection from another, or pick one element. */
public final class Combinators implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape(
                "create",
                (l, k) -> {
                  List<Item> made = new ArrayList<>();
                  made.add(Rule.BY_HAND.check(k.item()));
                  return made;
                })
            .declared(
                (s, k) -> {
                  Items made = DelegatingCollection.create(Items.class);
                  made.add(k.item());
                  return made;
                }),
        shape("copyOf", (l, k) -> Rule.BY_HAND.checkAll(new ArrayList<>(k.all())))
            .declared((s, k) -> DelegatingCollection.copyOf(Items.class, k.all())),
        shape("wrap", (l, k) -> Rule.BY_HAND.checkAll(k.all()))
            .declared((s, k) -> DelegatingCollection.wrap(Items.class, k.all())),
        shape(
                "wrapLazily, and a finder",
                (l, k) -> first(k.all(), e -> e.code() == k.item().code()))
            .declared(
                (s, k) ->
                    DelegatingCollection.factory(Items.class)
                        .wrapLazily(k::all)
                        .findFirstByCode(k.item().code())),
        shape("copy", (l, k) -> new ArrayList<>(l)).declared((s, k) -> s.copy()),
        shape("distinct", (l, k) -> new ArrayList<>(new LinkedHashSet<>(l)))
            .declared((s, k) -> s.distinct()),
        shape("limit", (l, k) -> new ArrayList<>(l.subList(0, k.position())))
            .declared((s, k) -> s.limit(k.position())),
        shape("skip", (l, k) -> new ArrayList<>(l.subList(k.position(), l.size())))
            .declared((s, k) -> s.skip(k.position())),
        shape(
                "plus",
                (l, k) -> {
                  List<Item> both = new ArrayList<>(l);
                  both.addAll(Rule.BY_HAND.checkAll(k.spares()));
                  return both;
                })
            .declared((s, k) -> s.plus(k.spares())),
        shape(
                "minus",
                (l, k) -> {
                  Set<Item> these = new HashSet<>(k.some());
                  return select(l, e -> !these.contains(e));
                })
            .declared((s, k) -> s.minus(k.some())),
        shape("intersect", (l, k) -> select(l, new HashSet<>(k.some())::contains))
            .declared((s, k) -> s.intersect(k.some())),
        shape("readOnly", (l, k) -> Collections.unmodifiableList(l))
            .declared((s, k) -> s.readOnly()),
        shape("reversed", (l, k) -> Lists.reverse(l)).declared((s, k) -> s.reversed()),
        shape("subList", (l, k) -> l.subList(0, k.position()))
            .declared((s, k) -> s.subList(0, k.position())),
        shape("first", (l, k) -> l.isEmpty() ? Optional.empty() : Optional.of(l.get(0)))
            .declared((s, k) -> s.first()),
        shape("last", (l, k) -> l.isEmpty() ? Optional.empty() : Optional.of(l.get(l.size() - 1)))
            .declared((s, k) -> s.last()),
        shape(
                "at",
                (l, k) ->
                    k.position() < l.size() ? Optional.of(l.get(k.position())) : Optional.empty())
            .declared((s, k) -> s.at(k.position())),
        shape("getFirst", (l, k) -> l.get(0)).declared((s, k) -> s.getFirst()),
        shape("getLast", (l, k) -> l.get(l.size() - 1)).declared((s, k) -> s.getLast()));
  }
}
