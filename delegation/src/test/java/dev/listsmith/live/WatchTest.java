package dev.listsmith.live;

import static dev.listsmith.DelegatingCollection.live;
import static dev.listsmith.DelegatingCollection.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.KeepLast;
import dev.listsmith.SortedBy;
import dev.listsmith.busy.Busy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WatchTest {
  interface Words extends DelegatingCollection<String, Words> {}

  private static final CollectionFactory<String, Words> WORDS =
      DelegatingCollection.factory(Words.class);

  private final List<String> heard = new ArrayList<>();
  private final Words words = WORDS.copyOf(List.of("a", "b", "c", "d"));

  private void note(Change<String> change) {
    heard.add(change.steps().toString());
  }

  private void assertSteps(Consumer<Words> change, String expected) {
    Words copy = words.copy();
    watch(copy, this::note);
    change.accept(copy);
    assertThat(heard).containsExactly(expected);
    heard.clear();
  }

  @Test
  void eachKindOfChangeHasItsSteps() {
    Busy.coldAndThenBusy(
        () -> {
          assertSteps(list -> list.add("e"), "[at 4 removed [], added [e]]");
          assertSteps(list -> list.set(1, "x"), "[at 1 removed [b], added [x]]");
          assertSteps(list -> list.set(1, list.get(1)), "[at 1 removed [b], added [b]]");
          assertSteps(list -> list.reversed().remove(0), "[at 3 removed [d], added []]");
          assertSteps(list -> list.subList(1, 3).clear(), "[at 1 removed [b, c], added []]");
          assertSteps(
              list -> list.removeAll(List.of("a", "c")),
              "[at 0 removed [a], added [], at 1 removed [c], added []]");
          assertSteps(
              list -> list.edit(draft -> Collections.rotate(draft, 1)),
              "[at 0 removed [], added [d], at 4 removed [d], added []]");
        });
  }

  @Test
  void aSortThatMovesFewElementsHasFewSteps() {
    Words many = WORDS.copyOf(IntStream.range(1000, 3000).mapToObj(String::valueOf).toList());
    many.add(many.remove(5));
    List<Change<String>> changes = new ArrayList<>();
    watch(many, changes::add);

    many.sort(Comparator.naturalOrder());

    assertThat(changes.get(0).steps())
        .hasToString("[at 5 removed [], added [1005], at 2000 removed [1005], added []]");
    assertThat(changes.get(0)).hasToString("added [], removed []");
  }

  @SortedBy
  @KeepLast(2)
  interface Greatest extends DelegatingCollection<String, Greatest> {}

  @Test
  void aWatcherHearsWhatWasSettled() {
    Greatest greatest = DelegatingCollection.copyOf(Greatest.class, List.of("b", "d"));
    watch(greatest, this::note);

    greatest.add("a");
    greatest.add("e");

    assertThat(heard).containsExactly("[at 0 removed [b], added [], at 1 removed [], added [e]]");
  }

  @Test
  void stepsAreValues() {
    Words empty = WORDS.create();
    List<Change<String>> changes = new ArrayList<>();
    watch(empty, changes::add);
    for (int i = 0; i < 2; i++) {
      empty.addAll(List.of("a", "b"));
      empty.set(0, "x");
      empty.clear();
    }

    Change.Step<String> step = changes.get(0).steps().get(0);
    assertThat(step.added()).containsExactly("a", "b").isUnmodifiable();
    assertThat(step.removed()).isEmpty();
    assertThat(changes.get(0).added()).containsExactly("a", "b");
    assertThat(changes.get(2).steps().get(0).removed()).containsExactly("x", "b").isUnmodifiable();
    assertThat(step)
        .isEqualTo(changes.get(3).steps().get(0))
        .hasSameHashCodeAs(changes.get(3).steps().get(0))
        .isNotEqualTo(changes.get(1).steps().get(0))
        .isNotEqualTo(null);
    assertThatThrownBy(() -> changes.get(0).steps().get(1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void viewsComeFirstAndThenWatchersAndThenListeners() {
    Words told = WORDS.afterChange(change -> heard.add("listener " + change.steps())).create();
    List<Words> view = new ArrayList<>();
    watch(told.readOnly(), change -> heard.add("watcher sees " + view));
    view.add(live(told, word -> true));
    watch(view.get(0), change -> heard.add("watcher of the view"));

    told.add("a");

    assertThat(heard)
        .containsExactly(
            "watcher sees [[a]]", "watcher of the view", "listener [at 0 removed [], added [a]]");
  }

  @Test
  void onlyAWatcherHearsOfAnObjectThatIsPutBack() {
    Words told = WORDS.afterChange(change -> heard.add("listener")).copyOf(words);
    watch(told, change -> heard.add("watcher: " + change));

    told.set(0, told.get(0));

    assertThat(heard).containsExactly("watcher: added [], removed []");
  }

  @Test
  void aWatcherMayNotWriteButAListenerMay() {
    List<Words> self = new ArrayList<>();
    self.add(WORDS.afterChange(change -> self.get(0).remove("bad")).create());
    watch(self.get(0), this::note);
    self.get(0).add("bad");
    assertThat(heard)
        .containsExactly("[at 0 removed [], added [bad]]", "[at 0 removed [bad], added []]");

    watch(words, change -> words.clear());
    assertThatIllegalStateException()
        .isThrownBy(() -> words.add("e"))
        .withMessage(
            "Words may not be changed from a watcher, since the other watchers would hear of the changes out of order. Use afterChange.");
    assertThat(words).hasSize(5);
  }

  @Test
  void allAreToldThoughOneThrows() {
    RuntimeException first = new IllegalStateException("first");
    RuntimeException second = new IllegalStateException("second");
    Words told = WORDS.afterChange(change -> heard.add("listener")).create();
    for (RuntimeException thrown : List.of(first, second, first)) {
      watch(
          told,
          change -> {
            throw thrown;
          });
    }
    watch(told, change -> heard.add("watcher"));

    assertThatThrownBy(() -> told.add("a")).isSameAs(first).hasSuppressedException(second);
    assertThat(told).containsExactly("a");
    assertThat(heard).containsExactly("watcher", "listener");
  }

  @Test
  void aWatchMayBeClosedTwiceAndFromAWatcher() {
    List<Change.Watch> watches = new ArrayList<>();
    watches.add(
        watch(
            words,
            change -> {
              heard.add("first");
              watches.forEach(Change.Watch::close);
              watch(words, later -> heard.add("third " + later.added()));
            }));
    watches.add(watch(words, change -> heard.add("second")));

    words.add("e");
    watches.forEach(Change.Watch::close);
    words.add("f");

    assertThat(heard).containsExactly("first", "third [f]");
  }

  @Test
  void aListCanBeWatchedAgainAfterAllHaveLeft() {
    watch(words, this::note).close();
    words.add("e");
    watch(words, this::note);
    words.remove("e");

    assertThat(heard).containsExactly("[at 4 removed [e], added []]");
  }

  @Test
  void copiesAndResultsTakeNoWatcherAlong() {
    watch(words, this::note);

    words.copy().add("e");
    words.filter(word -> true).clear();

    assertThat(words.plus(List.of("e"))).hasSize(5);
    assertThat(heard).isEmpty();
  }

  @Test
  void watchAndCloseTakeTheLock() {
    class Counting extends ReentrantLock {
      private static final long serialVersionUID = 1L;
      int taken;

      @Override
      public void lock() {
        if (++taken > 3) {
          throw new IllegalStateException("The cluster is down.");
        }
        super.lock();
      }
    }
    Counting lock = new Counting();
    Words shared = WORDS.lockWith(lock).create();
    lock.taken = 0;

    Change.Watch first = watch(shared, this::note);
    Change.Watch second = watch(shared, this::note);
    first.close();
    second.close();

    assertThat(lock.taken).isEqualTo(4);
    lock.taken = 0;
    shared.add("a");
    assertThat(heard).isEmpty();
  }

  /** Takes appends without loading, as an ORM's list does. */
  public static final class Unloaded extends ArrayList<String> {
    private static final long serialVersionUID = 1L;
    private boolean loaded;

    public boolean wasInitialized() {
      return loaded;
    }

    @Override
    public int size() {
      loaded = true;
      return super.size();
    }
  }

  @Test
  void anAppendLoadsALazyListOnlyForItsSteps() {
    Unloaded rows = new Unloaded();
    rows.add("a");
    List<Change<String>> changes = new ArrayList<>();
    Words lazy = WORDS.afterChange(changes::add).wrapLazily(() -> rows);
    lazy.add("b");
    lazy.addAll(List.of("c", "d"));
    lazy.add("e");
    assertThat(rows.wasInitialized()).isFalse();

    changes.forEach(this::note);

    assertThat(heard)
        .containsExactly(
            "[at 1 removed [], added [b]]",
            "[at 2 removed [], added [c, d]]",
            "[at 4 removed [], added [e]]");
  }

  @Test
  void aWatchedLazyListIsLoadedBeforeItIsWritten() {
    Unloaded rows = new Unloaded();
    Words lazy = WORDS.wrapLazily(() -> rows);
    watch(lazy, change -> heard.add("loaded " + rows.wasInitialized()));
    assertThat(rows.wasInitialized()).isFalse();

    lazy.add("a");

    assertThat(heard).containsExactly("loaded true");
  }

  @Test
  void aRuleOfAChangeSeesItsSteps() {
    Words log =
        WORDS
            .requireOfChange(change -> change.steps().get(0).at() > 0, "the head stays")
            .copyOf(words);

    log.remove(1);

    assertThatThrownBy(() -> log.remove(0)).hasMessageContaining("the head stays");
  }

  @Test
  void whatCannotBeFollowedIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> watch(words.subList(0, 1), this::note))
        .withMessage("watch cannot follow a sub-list. Give it the whole Words.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> live(words.reversed().readOnly(), word -> true))
        .withMessage(
            "live cannot follow reversed(). Give it the whole Words, or a live view with an order.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> live(WORDS.wrap(new ArrayList<>()).readOnly(), word -> true))
        .withMessage(
            "live cannot follow a wrapped list, since its owner can change it unseen. Make the Words with copyOf, or watch it.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> watch(new ArrayList<String>(), this::note))
        .withMessage(
            "watch needs a collection that Listsmith made, found java.util.ArrayList. Make one with copyOf.");
    assertThatNullPointerException().isThrownBy(() -> watch(words, null)).withMessage("watcher");
    assertThatNullPointerException().isThrownBy(() -> live(words, null)).withMessage("test");
    assertThatNullPointerException()
        .isThrownBy(() -> live(words, word -> true, null))
        .withMessage("order");
  }

  @Test
  void nobodyJoinsInTheMiddleOfAChange() {
    for (int watchers = 0; watchers < 2; watchers++) {
      assertThatIllegalStateException()
          .isThrownBy(() -> words.edit(draft -> watch(words, this::note)))
          .withMessage(
              "Words is in the middle of a change. Call watch or live before it or after it, and not from a rule, a hook, a predicate, a comparator or an edit.");
      watch(words, this::note);
    }
  }

  abstract static class Eager implements Iterable<String> {
    Eager() {
      watch(this, change -> {});
    }
  }

  @Test
  void aConstructorMayNotJoin() {
    assertThatIllegalStateException()
        .isThrownBy(() -> DelegatingCollection.create(Eager.class))
        .withMessage(
            "The constructor of Eager may not call watch, since it runs again for each result and view.");
  }
}
