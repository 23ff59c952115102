package dev.listsmith.changes.model;

import static dev.listsmith.Operation.APPEND;
import static dev.listsmith.Operation.INSERT;
import static dev.listsmith.Operation.REMOVE;
import static dev.listsmith.Operation.REORDER;
import static dev.listsmith.Operation.REPLACE;

import com.google.common.collect.Lists;
import dev.listsmith.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes up changes. */
final class Steps {
  private final SplittableRandom random;
  private final Fuse fuse;
  private final List<Item> model;
  private final Set<Operation> allowed;
  private final int usualSize;
  private final boolean saves;

  Steps(Setup setup, SplittableRandom random, Fuse fuse, List<Item> model) {
    this.random = random;
    this.fuse = fuse;
    this.model = model;
    this.allowed = setup.allowed();
    this.usualSize = setup.usualSize();
    this.saves = setup.type() == Items.Keyed.class;
  }

  private boolean isUnrestricted() {
    return allowed.size() == Operation.values().length;
  }

  boolean allows(Operation operation) {
    return allowed.contains(operation);
  }

  boolean allowsAdding(View view, int index) {
    return allows(view.gap(index) == model.size() ? APPEND : INSERT);
  }

  /** Sometimes null, unlucky, packed, a holder of a key in use, or an object that is there. */
  Item item() {
    int kind = random.nextInt(40);
    if (kind == 0) {
      return null;
    } else if (kind < 4 && !model.isEmpty() && isUnrestricted()) {
      return model.get(random.nextInt(model.size()));
    }
    Integer code = kind < 8 ? null : Integer.valueOf(key());
    return new Item(
        key(),
        random.nextInt(Item.GROUPS),
        random.nextInt(18) + (kind < 15 ? Item.PACKAGING : 0),
        new Item.Badge(code));
  }

  int key() {
    return random.nextInt(usualSize * 8);
  }

  Step next(View view) {
    if (random.nextInt(saves ? 4 : 16) == 0) {
      KeyedSteps keyed = new KeyedSteps(this, random, fuse, view.of(model));
      return saves && random.nextInt(3) > 0 ? keyed.saving() : keyed.updating();
    }
    int kind = random.nextInt(10);
    if (kind < 6 || view.size() == 0) {
      boolean grow = random.nextInt(8) < (model.size() < usualSize ? 7 : 3);
      return grow || view.size() == 0 ? adding(view) : removing(view);
    }
    return kind < 8 ? rewriting(view) : editing(view);
  }

  private Step adding(View view) {
    int index = random.nextInt(view.size() + 1);
    int end = view.size();
    Item item = item();
    Item unpacked = Item.unpack(item);
    List<Item> one = Collections.singletonList(unpacked);
    List<Item> items = Stream.generate(this::item).limit(random.nextInt(5)).toList();
    List<Item> many = items.stream().map(Item::unpack).toList();
    List<Item> source = Lists.transform(items, fuse::pass);
    return switch (random.nextInt(6)) {
      case 0 ->
          new Step(
              "add",
              allowsAdding(view, end),
              one,
              real -> real.add(item),
              list -> list.add(unpacked));
      case 1 ->
          doing(
              "add at",
              allowsAdding(view, index),
              one,
              real -> real.add(index, item),
              list -> list.add(index, unpacked));
      case 2 ->
          doing(
              "addFirst",
              allowsAdding(view, 0),
              one,
              real -> real.addFirst(item),
              list -> list.add(0, unpacked));
      case 3 ->
          doing(
              "addLast",
              allowsAdding(view, end),
              one,
              real -> real.addLast(item),
              list -> list.add(unpacked));
      case 4 ->
          new Step(
              "addAll",
              allowsAdding(view, end),
              many,
              real -> real.addAll(source),
              list -> list.addAll(many));
      default ->
          new Step(
              "addAll at",
              allowsAdding(view, index),
              many,
              real -> real.addAll(index, source),
              list -> list.addAll(index, many));
    };
  }

  private Step removing(View view) {
    int index = random.nextInt(view.size());
    int end = Math.min(view.size(), index + random.nextInt(4));
    int group = random.nextInt(Item.GROUPS * 3);
    int weight = random.nextInt(18);
    Item some = model.get(random.nextInt(model.size()));
    Set<Item> others = new HashSet<>(model);
    others.remove(some);
    return switch (random.nextInt(9)) {
      case 0 -> removal("remove at", list -> list.remove(index));
      case 1 -> removal("remove", list -> list.remove(some));
      case 2 -> removal("removeAll", list -> list.removeAll(Set.of(some)));
      case 3 -> removal("retainAll", list -> list.retainAll(others));
      case 4 ->
          removal("removeIf", list -> list.removeIf(item -> fuse.pass(item.weight() == weight)));
      case 5 ->
          new Step(
              "removeFirst", allows(REMOVE), List.of(), Items::removeFirst, list -> list.remove(0));
      case 6 ->
          new Step(
              "removeLast",
              allows(REMOVE),
              List.of(),
              Items::removeLast,
              list -> list.remove(list.size() - 1));
      case 7 ->
          new Step(
              "deleteBy",
              allows(REMOVE),
              List.of(),
              real -> real.deleteByGroup(group),
              list -> list.removeIf(item -> item.group() == group));
      default -> {
        Consumer<List<Item>> clear =
            list -> (list.size() < 4 ? list : list.subList(index, end)).clear();
        yield doing("clear", allows(REMOVE), List.of(), clear, clear);
      }
    };
  }

  private Step rewriting(View view) {
    int index = random.nextInt(view.size());
    Item item = item();
    Item unpacked = Item.unpack(item);
    Item old = view.of(model).get(index);
    UnaryOperator<Item> swap = each -> fuse.pass(each.equals(old) ? item : each);
    Comparator<Item> by =
        Comparator.comparingInt(random.nextBoolean() ? Item::group : Item::weight);
    Consumer<List<Item>> sort = list -> list.sort((a, b) -> fuse.pass(by.compare(a, b)));
    return switch (random.nextInt(4)) {
      case 0 -> doing("sort", allows(REORDER), List.of(), sort, sort);
      case 1 ->
          doing(
              "replaceAll",
              allows(REPLACE),
              view.of(model).stream().map(swap).map(Item::unpack).toList(),
              real -> real.replaceAll(swap),
              list -> list.replaceAll(each -> Item.unpack(swap.apply(each))));
      default ->
          new Step(
              "set",
              allows(REPLACE),
              Collections.singletonList(unpacked),
              real -> real.set(index, item),
              list -> list.set(index, unpacked));
    };
  }

  /** Several steps at once where all is allowed; elsewhere one, whose effect is plain. */
  private Step editing(View view) {
    List<Item> draft = new ArrayList<>(view.of(model));
    boolean possible = true;
    for (int left = isUnrestricted() ? random.nextInt(5) : 1;
        left > 0 && !draft.isEmpty();
        left--) {
      int index = random.nextInt(draft.size());
      switch (random.nextInt(4)) {
        case 0 -> {
          draft.add(index, item());
          possible = allowsAdding(view, index);
        }
        case 1 -> {
          draft.remove(index);
          possible = allows(REMOVE);
        }
        case 2 -> {
          draft.set(index, item());
          boolean last = Math.max(view.gap(index), view.gap(index + 1)) == model.size();
          possible = allows(REPLACE) || (allows(REMOVE) && allows(last ? APPEND : INSERT));
        }
        default -> {
          Collections.rotate(draft, index);
          possible = index == 0 || allows(REORDER);
        }
      }
    }
    Consumer<List<Item>> rewrite =
        list -> {
          list.clear();
          list.addAll(fuse.pass(draft));
        };
    return doing(
        "edit",
        possible,
        null,
        real -> real.edit(rewrite),
        rewrite.andThen(list -> list.replaceAll(Item::unpack)));
  }

  private Step removal(String name, Function<List<Item>, Object> change) {
    return new Step(name, allows(REMOVE), List.of(), change::apply, change);
  }

  static Step doing(
      String name,
      boolean allowed,
      List<Item> entering,
      Consumer<? super Items> onReal,
      Consumer<List<Item>> onModel) {
    return new Step(
        name,
        allowed,
        entering,
        real -> {
          onReal.accept(real);
          return null;
        },
        list -> {
          onModel.accept(list);
          return null;
        });
  }
}
