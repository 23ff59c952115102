package dev.listsmith.changes.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Live views of a collection under test, and plain lists that only replay the steps of each. */
final class Mirrors<E> {
  private final List<Mirror> mirrors = new ArrayList<>();
  private List<E> model;
  private int told;

  /** How often a view was rightly unreadable. */
  int failures;

  private final class Mirror {
    final List<E> real;
    final Supplier<List<E>> fresh;
    final List<E> replayed;

    /** Steps are replayed late, to show that they stay true. */
    final List<Change<E>> heard = new ArrayList<>();

    final boolean isView;

    Mirror(List<E> real, Supplier<List<E>> fresh) {
      this.real = real;
      this.fresh = fresh;
      this.replayed = new ArrayList<>(real);
      this.isView = !mirrors.isEmpty();
      mirrors.add(this);
      DelegatingCollection.watch(real, this::hear);
    }

    private void hear(Change<E> change) {
      told++;
      heard.add(change);
    }

    Mirror live(Predicate<E> test, Comparator<E> order) {
      return new Mirror(
          DelegatingCollection.live(real, test, order),
          () -> fresh.get().stream().filter(test).sorted(order).toList());
    }

    Mirror live(Predicate<E> test) {
      return new Mirror(
          DelegatingCollection.live(real, test), () -> fresh.get().stream().filter(test).toList());
    }

    void compare() {
      List<E> expected;
      try {
        expected = fresh.get();
      } catch (Fuse.Blown poisoned) {
        failures++;
        assertThrows(Fuse.Blown.class, real::size);
        return;
      }
      assertSame(expected, real);
      if (heard.size() > 2 || heard.isEmpty()) {
        heard.forEach(this::replay);
        heard.clear();
        assertSame(expected, replayed);
      }
    }

    private void replay(Change<E> change) {
      List<E> before = List.copyOf(replayed);
      for (Change.Step<E> step : change.steps()) {
        assertFalse(step.added().isEmpty() && step.removed().isEmpty());
        List<E> place = replayed.subList(step.at(), step.at() + step.removed().size());
        assertSame(step.removed(), place);
        place.clear();
        place.addAll(step.added());
      }
      if (isView) {
        assertFalse(change.steps().isEmpty());
        assertSame(without(replayed, before), change.added(), /* anyOrder= */ true);
        assertSame(without(before, replayed), change.removed(), /* anyOrder= */ true);
      }
    }
  }

  /**
   * Starts to follow a collection.
   *
   * @param first a small number of each element, so that there are many ties
   * @param isPoison what makes one view's test throw, and another's order
   */
  Mirrors(
      List<E> source,
      boolean wrapped,
      ToIntFunction<E> first,
      ToIntFunction<E> second,
      Predicate<E> isPoison) {
    model = List.copyOf(source);
    Mirror whole = new Mirror(source, () -> model);
    if (wrapped) {
      return;
    }
    Mirror odd = whole.live(element -> first.applyAsInt(element) % 2 == 1);
    Mirror sorted =
        whole.live(element -> second.applyAsInt(element) % 4 > 0, Comparator.comparingInt(first));
    odd.live(element -> true, Comparator.comparingInt(second).reversed());
    sorted
        .live(element -> first.applyAsInt(element) != 2, Comparator.comparingInt(second))
        .live(element -> second.applyAsInt(element) > 1);
    if (model.stream().noneMatch(isPoison)) {
      Predicate<E> survives =
          element -> {
            if (isPoison.test(element)) {
              throw new Fuse.Blown();
            }
            return true;
          };
      whole.live(survives).live(element -> true, Comparator.comparingInt(second));
      whole.live(
          element -> true,
          Comparator.comparingInt(
              element -> survives.test(element) ? first.applyAsInt(element) : 0));
    }
  }

  /** To be called after each attempt, with the very objects that the collection now holds. */
  void compare(List<E> now, boolean refused) {
    assertTrue(refused ? told == 0 : told <= mirrors.size(), "who was told");
    told = 0;
    model = now;
    mirrors.forEach(Mirror::compare);
  }

  /** The owner of a wrapped list has removed its first element, which no watcher can know. */
  void overlookRemovalOfFirst() {
    Mirror whole = mirrors.get(0);
    whole.heard.forEach(whole::replay);
    whole.heard.clear();
    whole.replayed.remove(0);
  }

  private void assertSame(List<E> expected, List<E> actual) {
    assertSame(expected, actual, /* anyOrder= */ false);
  }

  private void assertSame(List<E> expected, List<E> actual, boolean anyOrder) {
    assertEquals(expected.size(), actual.size(), () -> expected + " against " + actual);
    assertTrue(
        anyOrder
            ? without(expected, actual).isEmpty()
            : IntStream.range(0, expected.size()).allMatch(i -> expected.get(i) == actual.get(i)),
        () -> expected + " against " + actual);
  }

  private List<E> without(List<E> elements, List<E> others) {
    List<E> rest = new ArrayList<>(elements);
    for (E other : others) {
      IntStream.range(0, rest.size())
          .filter(i -> rest.get(i) == other)
          .findFirst()
          .ifPresent(rest::remove);
    }
    return rest;
  }
}
