package dev.listsmith.changes.model;

import static dev.listsmith.Operation.REMOVE;
import static dev.listsmith.Operation.REPLACE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.listsmith.Change;
import dev.listsmith.InvariantViolationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes one collection and its model through random steps, and compares them after each. */
final class Run {
  private static final int STEPS_BETWEEN_BURSTS = 6;
  private static final List<String> AGGREGATES =
      List.of("sumOfPrice", "maxOfPrice", "sumOfVolume", "countPerGroup");

  private final Setup setup;
  private final SplittableRandom random;
  private final Fuse fuse = new Fuse();
  private final List<Item> model = new ArrayList<>();
  private final List<Change<Item>> heard = new ArrayList<>();
  private final Map<String, Integer> tally;
  private final Steps steps;
  private final List<Item> backing;
  private final Items real;

  /** Null in half the runs, since a collection that is watched takes no short cut. */
  private final Mirrors<Item> mirrors;

  /** The whole list first; each other is a view of the one before. */
  private final List<View> views = new ArrayList<>();

  private Items snapshot;
  private List<Item> snapshotModel;
  private boolean querying;
  private int taken;
  private int largest;
  private String doing = "creation";

  Run(Setup setup, long seed, Map<String, Integer> tally) {
    this.setup = setup;
    this.random = new SplittableRandom(seed);
    this.tally = tally;
    this.steps = new Steps(setup, random, fuse, model);
    for (int id = 0; id < setup.usualSize(); id++) {
      model.add(new Item(id, id % Item.GROUPS, random.nextInt(10), new Item.Badge(id)));
    }
    this.backing = setup.storage().backingOf(model);
    this.real = setup.create(model, backing, fuse, heard::add);
    views.add(new View(real, 0, model.size(), false));
    takeSnapshot();
    this.mirrors =
        random.nextBoolean()
            ? new Mirrors<>(
                real,
                backing != null,
                Item::group,
                Item::weight,
                item -> item.weight() == 11 && item.group() < 2)
            : null;
  }

  void take(int count) {
    while (taken < count) {
      querying = setup.indexing() != Setup.Indexing.APPEARING || taken >= count / 2;
      if (querying && taken % STEPS_BETWEEN_BURSTS == 0) {
        askOften();
      }
      View view = chooseView();
      int kind = random.nextInt(30);
      if (kind == 0) {
        takeSnapshot();
      } else if (kind == 1 && !model.isEmpty()) {
        interfere();
      } else if (kind < 5) {
        iterate(view);
      } else {
        attempt(view, steps.next(view));
      }
    }
    for (String aggregate : AGGREGATES) {
      if (real.explain(aggregate).startsWith("kept")) {
        count("kept " + aggregate);
      }
    }
    if (mirrors != null && mirrors.failures > 0) {
      count("unreadable view");
    }
    if (real.explain("findByGroup", 0).contains("index")) {
      // A long run may grow a small list past the size at which indexes appear.
      boolean grew = setup.indexing() == Setup.Indexing.ABSENT && largest >= 32;
      count((grew ? "grown" : setup.indexing()) + " index");
    }
  }

  /** On so short a list, an index or a tally pays only if queries far outnumber changes. */
  private void askOften() {
    for (int i = 0; i < 70 && setup.storage() == Setup.Storage.OWNED && model.size() >= 32; i++) {
      real.findById(-1);
      real.findByGroup(0);
      real.findByWeightBetween(0, 0);
      AGGREGATES.forEach(real::call);
    }
  }

  @Override
  public String toString() {
    return setup + " at step " + taken + " (" + doing + ")";
  }

  private void takeSnapshot() {
    int group = random.nextInt(Item.GROUPS);
    boolean whole = !querying || random.nextBoolean();
    snapshot = whole ? real.copy() : real.where(Map.of("group", group));
    snapshotModel = select(model, item -> whole || item.group() == group);
  }

  /** What the collection cannot see: a key is mutated, or a wrapped list's owner changes it. */
  private void interfere() {
    model.get(random.nextInt(model.size())).badge().setCode(steps.key());
    if (backing != null) {
      assertEquals(model.remove(0), backing.remove(0));
      views.subList(1, views.size()).clear();
      views.get(0).grow(-1);
      if (mirrors != null) {
        mirrors.overlookRemovalOfFirst();
      }
    }
  }

  private View chooseView() {
    if (random.nextInt(3) == 0) {
      views.subList(1 + random.nextInt(views.size()), views.size()).clear();
    }
    View view = views.get(views.size() - 1);
    if (views.size() < 4 && random.nextInt(5) == 0) {
      int start = random.nextInt(view.size() / 2 + 1);
      view =
          random.nextBoolean()
              ? view.reversed()
              : view.subList(start, random.nextInt(start, view.size() + 1));
      views.add(view);
    }
    return view;
  }

  private void iterate(View view) {
    int cursor = random.nextInt(view.size() + 1);
    ListIterator<Item> iterator = view.real.listIterator(cursor);
    for (int moves = 0; moves < 4; moves++) {
      assertEquals(cursor, iterator.nextIndex());
      assertEquals(cursor < view.size(), iterator.hasNext());
      Item item = steps.item();
      Item unpacked = Item.unpack(item);
      List<Item> one = Collections.singletonList(unpacked);
      if (view.size() == 0 || random.nextInt(3) == 0) {
        int gap = cursor;
        cursor +=
            attempt(
                    view,
                    Steps.doing(
                        "iterator add",
                        steps.allowsAdding(view, gap),
                        one,
                        unused -> iterator.add(item),
                        list -> list.add(gap, unpacked)))
                ? 1
                : 0;
        continue;
      }
      boolean forward = cursor == 0 || (cursor < view.size() && random.nextBoolean());
      int last = forward ? cursor++ : --cursor;
      assertEquals(view.of(model).get(last), forward ? iterator.next() : iterator.previous());
      if (random.nextBoolean()) {
        attempt(
            view,
            Steps.doing(
                "iterator set",
                steps.allows(REPLACE),
                one,
                unused -> iterator.set(item),
                list -> list.set(last, unpacked)));
      }
      if (random.nextInt(3) == 0
          && attempt(
              view,
              Steps.doing(
                  "iterator remove",
                  steps.allows(REMOVE),
                  List.of(),
                  unused -> iterator.remove(),
                  list -> list.remove(last)))) {
        cursor = last;
      }
    }
  }

  /** Tells whether the change was made. */
  private boolean attempt(View view, Step step) {
    taken++;
    doing = step.name();
    List<Item> next = new ArrayList<>(model);
    Object expected = step.onModel().apply(view.of(next));
    Set<Class<?>> objections = objections(step, next);

    Object answer = null;
    RuntimeException thrown = null;
    fuse.blowAfter(random.nextInt(8) == 0 ? random.nextInt(1, 7) : -1);
    try {
      answer = step.onReal().apply(view.real);
    } catch (RuntimeException refusal) {
      thrown = refusal;
    }
    if (fuse.disarm()) {
      objections = Set.of(Fuse.Blown.class);
    }

    if (objections.isEmpty() && thrown == null) {
      assertEquals(expected, answer);
      commit(next);
      count(step.name());
    } else if (thrown != null && objections.contains(thrown.getClass())) {
      count(thrown.getClass().getSimpleName());
    } else {
      throw new AssertionError("The model's objections are " + objections, thrown);
    }
    compare(view);
    if (mirrors != null) {
      mirrors.compare(model, thrown != null);
    }
    return thrown == null;
  }

  /** The exceptions of which the change must throw one. */
  private Set<Class<?>> objections(Step step, List<Item> next) {
    Set<Class<?>> objections = new HashSet<>();
    if (!step.allowed()) {
      objections.add(UnsupportedOperationException.class);
    }
    List<Item> present = select(next, Objects::nonNull);
    if (Items.totalOf(present) > setup.limit()) {
      objections.add(InvariantViolationException.class);
    }
    for (Item item : step.entering() != null ? step.entering() : minus(next, model)) {
      if (item == null) {
        objections.add(NullPointerException.class);
      } else if (item.weight() == Item.UNLUCKY_WEIGHT || clashes(item, present)) {
        objections.add(InvariantViolationException.class);
      }
    }
    return objections;
  }

  private boolean clashes(Item item, List<Item> all) {
    if (setup.type() == Items.Keyed.class
        && select(all, other -> other.id() == item.id()).size() > 1) {
      return true;
    }
    Integer key = setup.key().of(item);
    return key != null && select(all, other -> key.equals(setup.key().of(other))).size() > 1;
  }

  private void commit(List<Item> next) {
    assertEquals(next, real);
    // Events go by identity: a hook's copy is a new element, even in the place of an equal one.
    List<Item> now = List.copyOf(real);
    boolean changed =
        now.size() != model.size()
            || IntStream.range(0, now.size()).anyMatch(i -> !isSame(now.get(i), model.get(i)));
    if (setup.listened() && setup.storage() != Setup.Storage.RESULT && changed) {
      Change<Item> change = heard.remove(0);
      // An update goes place by place: what it puts in another place both leaves and enters.
      boolean byPlace = doing.equals("updateBy");
      assertSameItems(
          byPlace ? atOtherPlaces(now, model) : otherObjects(now, model), change.added());
      assertSameItems(
          byPlace ? atOtherPlaces(model, now) : otherObjects(model, now), change.removed());
    }
    largest = Math.max(largest, now.size());
    int growth = next.size() - model.size();
    views.forEach(view -> view.grow(growth));
    model.clear();
    model.addAll(real); // the very objects that the hook made, since an edit goes by identity
  }

  private void compare(View changed) {
    assertEquals(List.of(), heard);
    assertEquals(snapshotModel, snapshot);
    assertEquals(model, backing != null ? backing : real);
    for (View view : views) {
      assertEquals(view.of(model), view.real);
      assertEquals(Items.totalOf(view.of(model)), view.real.total());
    }
    if (querying) {
      View view = random.nextInt(4) == 0 ? changed : views.get(0);
      List<Item> shown = view.of(model);
      int id = model.isEmpty() ? 0 : model.get(random.nextInt(model.size())).id();
      int group = random.nextInt(Item.GROUPS);
      int low = random.nextInt(18);
      assertEquals(
          select(shown, item -> item.id() == id).stream().findFirst(), view.real.findById(id));
      assertEquals(select(shown, item -> item.group() == group), view.real.findByGroup(group));
      assertEquals(
          select(shown, item -> item.weight() >= low && item.weight() <= low + 1),
          view.real.findByWeightBetween(low, low + 1));
      Totals.compare(model, real, group);
    }
  }

  private void count(String what) {
    tally.merge(what, 1, Integer::sum);
  }

  private static void assertSameItems(List<Item> expected, List<Item> actual) {
    assertTrue(
        expected.size() == actual.size() && otherObjects(expected, actual).isEmpty(),
        () -> expected + " against " + actual);
  }

  private static boolean isSame(Object one, Object other) {
    return one == other;
  }

  private static List<Item> otherObjects(List<Item> items, List<Item> others) {
    List<Item> rest = new ArrayList<>(items);
    for (Item other : others) {
      IntStream.range(0, rest.size())
          .filter(i -> isSame(rest.get(i), other))
          .findFirst()
          .ifPresent(rest::remove);
    }
    return rest;
  }

  private static List<Item> atOtherPlaces(List<Item> items, List<Item> others) {
    return IntStream.range(0, items.size())
        .filter(i -> !isSame(items.get(i), others.get(i)))
        .mapToObj(items::get)
        .toList();
  }

  private static List<Item> minus(List<Item> items, List<Item> others) {
    List<Item> rest = new ArrayList<>(items);
    others.forEach(rest::remove);
    return rest;
  }

  private static List<Item> select(List<Item> items, Predicate<Item> test) {
    List<Item> selected = new ArrayList<>(items);
    selected.removeIf(test.negate());
    return selected;
  }
}
