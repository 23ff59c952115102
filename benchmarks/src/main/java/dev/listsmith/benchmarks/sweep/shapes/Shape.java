package dev.listsmith.benchmarks.sweep.shapes;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.benchmarks.sweep.model.Items;
import dev.listsmith.benchmarks.sweep.model.Key;
import dev.listsmith.benchmarks.sweep.model.KeyedItems;
import dev.listsmith.benchmarks.sweep.model.Way;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One query or change: the code that a user would write, and each way to ask Listsmith for it. */
public final class Shape {
  /** A change that reads the same on any list. It leaves the list as large as it was. */
  interface ListChange {
    @Nullable Object run(List<Item> list, Key<Item> key, Rule rule);
  }

  /** A side, and how to make the collection that it works on. */
  record Contender<C extends List<Item>>(Function<List<Item>, C> collect, Side<? super C> side) {}

  private final String name;
  private final Map<Way, Contender<?>> contenders = new EnumMap<>(Way.class);

  private Shape(String name) {
    this.name = name;
  }

  static Shape shape(String name, Side<List<Item>> byHand) {
    return shape(name, ArrayList::new, byHand);
  }

  /** For hand-written code that keeps its list in a form of its own. */
  static Shape shape(
      String name, Function<List<Item>, List<Item>> collect, Side<List<Item>> byHand) {
    return new Shape(name).with(Way.HAND, collect, byHand);
  }

  /** A method of {@code List}, which is the same code on both sides. */
  static Shape same(String name, Side<List<Item>> side) {
    return shape(name, side).declared(side);
  }

  static Shape change(String name, ListChange change) {
    return shape(name, (l, k) -> change.run(l, k, Rule.BY_HAND))
        .declared((s, k) -> change.run(s, k, Rule.LEFT_TO_THE_COLLECTION));
  }

  Shape declared(Side<? super Items> side) {
    return with(Way.DECLARED, Shape::items, side);
  }

  /** On a type of the shape's own. */
  Shape declared(Function<List<Item>, List<Item>> collect, Side<List<Item>> side) {
    return with(Way.DECLARED, collect, side);
  }

  Shape keyed(Side<KeyedItems> side) {
    return with(
        Way.DECLARED, elements -> DelegatingCollection.copyOf(KeyedItems.class, elements), side);
  }

  Shape where(Side<Items> side) {
    return with(Way.WHERE, Shape::items, side);
  }

  Shape call(Side<QueryableList<Item>> side) {
    return with(Way.CALL, elements -> QueryableList.copyOf(Item.class, elements), side);
  }

  private static Items items(List<Item> elements) {
    return DelegatingCollection.copyOf(Items.class, elements);
  }

  private <C extends List<Item>> Shape with(
      Way way, Function<List<Item>, C> collect, Side<? super C> side) {
    contenders.put(way, new Contender<C>(collect, side));
    return this;
  }

  public String name() {
    return name;
  }

  /** The ways that this shape has, the hand-written one first. */
  public List<Way> ways() {
    return List.copyOf(contenders.keySet());
  }

  Contender<?> contender(Way way) {
    return Objects.requireNonNull(contenders.get(way));
  }
}
