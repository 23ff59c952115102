package dev.listsmith.live;

import static dev.listsmith.DelegatingCollection.live;
import static dev.listsmith.DelegatingCollection.watch;
import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Cached;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.busy.Busy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.SplittableRandom;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LiveViewTest {
  public static final class Task implements Serializable {
    private static final long serialVersionUID = 1L;
    private final String name;
    private int due;

    Task(String name, int due) {
      this.name = name;
      this.due = due;
    }

    public String getName() {
      return name;
    }

    public int getDue() {
      return due;
    }

    Task postpone(int until) {
      due = until;
      return this;
    }

    @Override
    public String toString() {
      return name + due;
    }
  }

  @Indexed("due")
  interface Tasks extends DelegatingCollection<Task, Tasks>, Serializable {
    @Invariant("due this century")
    static boolean isInSight(Task task) {
      return task.getDue() < 100;
    }

    Tasks findByDue(int due);

    int sumOfDue();

    int updateByName(String name, UnaryOperator<Task> change);

    @Cached
    default String summary() {
      return toString();
    }
  }

  private static final CollectionFactory<Task, Tasks> TASKS =
      DelegatingCollection.factory(Tasks.class);
  private static final Comparator<Task> BY_DUE = comparingInt(Task::getDue);

  private final Tasks tasks =
      TASKS.copyOf(
          List.of(new Task("a", 3), new Task("b", 20), new Task("c", 1), new Task("d", 3)));
  private final List<String> heard = new ArrayList<>();
  private final RuntimeException failure = new ArithmeticException();
  private boolean failing;
  private int tests;

  private boolean isSoon(Task task) {
    tests++;
    if (failing || task.getDue() == 13) {
      throw failure;
    }
    return task.getDue() < 10;
  }

  private Tasks watchedSoon() {
    Tasks soon = live(tasks, this::isSoon, BY_DUE);
    watch(soon, change -> heard.add(change.steps().toString()));
    return soon;
  }

  @Test
  void aViewIsOfYourTypeAndItsAnswersAreLive() {
    Busy.coldAndThenBusy(
        () -> {
          Tasks source = tasks.copy();
          Tasks soon = live(source.readOnly(), this::isSoon, BY_DUE);
          assertThat(soon.summary()).isEqualTo("[c1, a3, d3]");
          assertThat(soon.findByDue(3)).hasSize(2);

          source.add(1, new Task("e", 3));

          assertThat(soon.summary()).isEqualTo("[c1, a3, e3, d3]");
          assertThat(soon.findByDue(3)).hasToString("[a3, e3, d3]");
          assertThat(soon.explain("findByDue", 3)).startsWith("hash index on due");
          assertThat(soon.sumOfDue()).isEqualTo(10);
          assertThat(soon.reversed().subList(0, 2).stream().map(Task::getName))
              .containsExactly("d", "e");
          assertThatThrownBy(soon::clear).isInstanceOf(UnsupportedOperationException.class);
          assertThat(soon.copy().remove(0)).hasToString("c1");
        });
  }

  @Test
  void whatAViewKeepsGivesWayToAReplacementAndToARefresh() {
    for (Tasks source : List.of(tasks.copy(), TASKS.threadSafe().copyOf(tasks))) {
      Tasks all = live(source, task -> true);
      assertThat(all.summary()).isSameAs(all.summary());
      assertThat(all).isInstanceOf(RandomAccess.class);
      assertThat(all.findByDue(4)).isEmpty();

      source.set(0, new Task("e", 3));
      assertThat(all.summary()).isEqualTo("[e3, b20, c1, d3]");
      source.get(0).postpone(4);
      source.revalidate();

      assertThat(all.findByDue(4)).hasToString("[e4]");
      assertThat(all.summary()).isEqualTo("[e4, b20, c1, d3]");
    }
  }

  @Test
  void aChangeThatPassesAViewByTellsNobody() {
    Tasks soon = watchedSoon();

    tasks.add(new Task("e", 50));
    tasks.sort(BY_DUE);
    tasks.revalidate();

    assertThat(soon).hasToString("[c1, a3, d3]");
    assertThat(heard).isEmpty();
  }

  @Test
  void tiesFollowTheSourceWhenItIsReordered() {
    Tasks soon = watchedSoon();

    tasks.edit(Collections::reverse);

    assertThat(soon).hasToString("[c1, d3, a3]");
    assertThat(heard).containsExactly("[at 1 removed [], added [d3], at 3 removed [d3], added []]");
  }

  @Test
  void anElementThatIsPutBackIsPlacedAnew() {
    Tasks soon = watchedSoon();
    List<Change<Task>> changes = new ArrayList<>();
    watch(soon, changes::add);
    assertThat(soon.findByDue(2)).isEmpty();

    tasks.updateByName("c", task -> task.postpone(2));
    assertThat(soon.findByDue(2)).hasSize(1);
    tasks.updateByName("c", task -> task.postpone(5));
    tasks.set(0, tasks.get(0).postpone(30));

    assertThat(heard)
        .containsExactly(
            "[at 0 removed [c2], added [c2]]",
            "[at 0 removed [c5], added [], at 2 removed [], added [c5]]",
            "[at 0 removed [a30], added []]");
    assertThat(changes.get(1)).hasToString("added [], removed []");
  }

  @Test
  void revalidateRefreshesViewsAndTheirViews() {
    Tasks soon = watchedSoon();
    Tasks odd = live(soon, task -> task.getDue() % 2 == 1);
    assertThat(odd.findByDue(1)).hasSize(1);
    tasks.get(1).postpone(7);
    tasks.get(2).postpone(-1);
    assertThat(soon).hasSize(3);

    tasks.revalidate();

    assertThat(heard).containsExactly("[at 3 removed [], added [b7]]");
    assertThat(odd).hasToString("[a3, d3, b7]");
    tasks.get(1).postpone(8);
    soon.revalidate();
    assertThat(odd).hasToString("[a3, d3]");
  }

  @Test
  void aRefusedUpdateTellsNobodyAndLeavesNoStaleAnswer() {
    Tasks soon = watchedSoon();
    assertThat(soon.summary()).isEqualTo("[c1, a3, d3]");

    assertThatThrownBy(() -> tasks.updateByName("c", task -> task.postpone(100)))
        .isInstanceOf(InvariantViolationException.class);

    assertThat(heard).isEmpty();
    assertThat(soon.summary()).isEqualTo("[c100, a3, d3]");
    assertThatThrownBy(tasks::revalidate).isInstanceOf(InvariantViolationException.class);
    assertThat(soon).hasToString("[a3, d3]");
  }

  @Test
  void aViewThrowsWhileItsTestDoesAndThenRecoversWithOneChange() {
    Tasks soon = watchedSoon();
    Tasks inner = live(soon, task -> true);
    assertThat(soon.summary()).isEqualTo("[c1, a3, d3]");

    tasks.add(new Task("e", 13));
    tasks.add(new Task("f", 2));
    tasks.remove(0);

    assertThat(tasks).hasSize(5);
    assertThatThrownBy(soon::summary).isSameAs(failure);
    assertThatThrownBy(soon::iterator).isSameAs(failure);
    assertThatThrownBy(() -> inner.findByDue(1)).isSameAs(failure);
    assertThatThrownBy(() -> live(soon, task -> true)).isSameAs(failure);
    assertThat(heard).isEmpty();
    tasks.removeIf(task -> task.getDue() == 13);
    assertThat(heard).containsExactly("[at 1 removed [a3], added [f2]]");
    assertThat(inner).hasToString("[c1, f2, d3]");
  }

  @Test
  void aPassingFailureEndsAtTheNextRead() {
    Tasks soon = watchedSoon();
    failing = true;
    tasks.add(new Task("e", 5));
    assertThatThrownBy(soon::size).isSameAs(failure);
    failing = false;

    assertThat(soon.sorted(BY_DUE.reversed())).hasToString("[e5, a3, d3, c1]");
    assertThat(heard).containsExactly("[at 3 removed [], added [e5]]");
  }

  @Test
  void manyReadersWithoutALockRecoverAViewOnce() {
    Tasks soon = watchedSoon();
    for (int round = 0; round < 200; round++) {
      failing = true;
      tasks.add(new Task("e", 5));
      failing = false;

      assertThat(IntStream.range(0, 8).parallel().map(reader -> soon.sumOfDue()))
          .containsOnly(12 + 5 * round);
    }
    assertThat(heard).hasSize(200);
  }

  @Test
  void aNewWatcherIsNotToldOfWhatAViewHadMissed() {
    Tasks soon = live(tasks, this::isSoon);
    failing = true;
    tasks.add(new Task("e", 5));
    failing = false;

    watch(soon, change -> heard.add(change.toString()));

    assertThat(soon).hasSize(4);
    assertThat(heard).isEmpty();
  }

  @Test
  void aFailedViewTriesOnlyTheElementThatStoppedIt() {
    Tasks soon = watchedSoon();
    tasks.add(new Task("e", 13));
    tests = 0;

    for (int round = 0; round < 10; round++) {
      tasks.add(0, new Task("f", 50));
      assertThatThrownBy(soon::size).isSameAs(failure);
    }

    assertThat(tests).isEqualTo(20);
    tasks.removeLast();
    assertThat(soon).hasToString("[c1, a3, d3]");
  }

  @Test
  void aFailedViewTriesOnlyThePairThatStoppedIt() {
    Tasks soon = live(tasks, task -> true, Comparator.comparing(this::isSoon));
    tasks.add(new Task("e", 13));
    tests = 0;

    tasks.addAll(Collections.nCopies(10, new Task("f", 50)));
    assertThatThrownBy(soon::size).isSameAs(failure);

    assertThat(tests).isBetween(2, 4);
    tasks.updateByName("e", task -> task.postpone(5));
    assertThat(soon.getLast()).hasToString("e5");
  }

  @Test
  void aViewThatHasRecoveredCanBeReadDuringTheNextChange() {
    Tasks soon = live(tasks, this::isSoon);
    Tasks inner = live(soon, task -> task.getDue() == 3);
    tasks.add(new Task("e", 13));
    tasks.removeLast();

    tasks.removeIf(inner::contains);

    assertThat(tasks).hasToString("[b20, c1]");
  }

  @Test
  void whatIsPutBackWhileAViewFailsIsAStepWhenItRecovers() {
    Tasks soon = watchedSoon();
    watch(live(soon, task -> true), change -> heard.add(change.steps().toString()));

    tasks.updateByName("c", task -> task.postpone(13));
    tasks.updateByName("d", task -> task.postpone(4));
    tasks.updateByName("c", task -> task.postpone(2));

    String steps = "[at 0 removed [c2], added [c2], at 2 removed [d4], added [d4]]";
    assertThat(heard).containsExactly(steps, steps);
  }

  @Test
  void aPassingFailureEndsAtTheNextChange() {
    watchedSoon();
    failing = true;
    tasks.add(new Task("e", 5));
    failing = false;

    tasks.add(new Task("f", 6));

    assertThat(heard).containsExactly("[at 3 removed [], added [e5, f6]]");
  }

  @Test
  void aChangeToAViewIsReferredToItsSource() {
    Tasks soon = live(tasks, this::isSoon);

    for (Tasks way : List.of(soon, soon.reversed(), soon.subList(0, 1))) {
      assertThatThrownBy(way::clear)
          .hasMessage("This Tasks is a live view, which is read-only. Change its source.");
    }
  }

  @Test
  void aFailedViewIsNotWorkedOutFromAChangeOnTrial() {
    List<Tasks> soon = new ArrayList<>();
    Tasks source =
        TASKS
            .requireOfChange(change -> change.removed().isEmpty() || soon.get(0).isEmpty(), "reads")
            .create();
    soon.add(live(source, this::isSoon));
    source.add(new Task("e", 13));

    assertThatThrownBy(source::clear).isSameAs(failure);
    assertThat(source).hasSize(1);
  }

  @Test
  void aWatcherMayNotWriteWhileAViewRecovers() {
    Tasks soon = live(tasks, this::isSoon);
    watch(soon, change -> tasks.clear());
    failing = true;
    tasks.add(new Task("e", 5));
    failing = false;

    assertThatIllegalStateException().isThrownBy(soon::size).withMessageContaining("watcher");
    assertThat(soon).hasSize(4);
  }

  @Test
  void aWatcherMayNotRefreshTheViews() {
    Tasks soon = live(tasks, this::isSoon);
    watch(tasks, change -> soon.revalidate());

    assertThatIllegalStateException().isThrownBy(tasks::clear).withMessageContaining("watcher");
  }

  @Test
  void aLoopOverAViewFailsFastOnlyIfItLosesItsPlace() {
    Tasks soon = live(tasks, this::isSoon, BY_DUE);
    Iterator<Task> loop = soon.iterator();

    tasks.set(2, new Task("e", 2));
    assertThat(loop.next()).hasToString("e2");
    tasks.remove(0);

    assertThatThrownBy(loop::next).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void aViewIsStoredAsAReadOnlyResultAndNotWithItsSource() throws Exception {
    ReentrantLock lock = new ReentrantLock();
    Tasks locked = TASKS.lockWith(lock).copyOf(tasks);
    Tasks stored = roundTrip(live(locked, this::isSoon, BY_DUE));
    assertThat(stored).hasToString("[c1, a3, d3]");
    assertThatThrownBy(stored::clear).isInstanceOf(UnsupportedOperationException.class);

    Tasks soon = watchedSoon();
    roundTrip(tasks).clear();
    assertThat(soon).hasSize(3);
    assertThat(heard).isEmpty();
  }

  private static Tasks roundTrip(Tasks tasks) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(tasks);
    }
    return (Tasks)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void aViewSharesTheLockOfItsSource() {
    ReentrantLock lock = new ReentrantLock();
    Tasks view = live(TASKS.lockWith(lock).copyOf(tasks), task -> lock.isHeldByCurrentThread());

    assertThat(view.filter(task -> lock.isHeldByCurrentThread())).hasSize(4);
  }

  @Test
  void aViewIsCollectedUnlessItIsHeldOrWatched() {
    List<WeakReference<Tasks>> views = new ArrayList<>();
    views.add(new WeakReference<>(live(tasks, task -> true)));
    views.add(new WeakReference<>(live(tasks, this::isSoon)));
    views.add(new WeakReference<>(live(views.get(1).get(), task -> true)));
    Change.Watch watch = watch(views.get(2).get(), change -> heard.add(change.toString()));

    awaitCollection(views.get(0));
    tasks.remove(0);
    assertThat(heard).containsExactly("added [], removed [a3]");

    watch.close();
    views.forEach(LiveViewTest::awaitCollection);
    tests = 0;
    tasks.add(new Task("e", 5));
    assertThat(tests).isZero();
    watch.close();
  }

  @Test
  void aViewKeepsNoElementThatHasLeft() {
    Tasks soon = watchedSoon();

    awaitCollection(new WeakReference<>(tasks.remove(0)));

    assertThat(soon).hasSize(2);
  }

  private static void awaitCollection(WeakReference<?> reference) {
    for (int tries = 0; tries < 10 && !reference.refersTo(null); tries++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }

  interface Numbers extends DelegatingCollection<Integer, Numbers> {}

  @Test
  void aLargeViewOfRepeatedElementsGrowsAndDrainsAtALogarithmicCost() {
    SplittableRandom random = new SplittableRandom(1);
    Numbers numbers = DelegatingCollection.create(Numbers.class);
    int[] comparisons = {0};
    Comparator<Integer> byTens = comparingInt(number -> number / 10);
    Numbers even =
        live(
            numbers,
            number -> number % 2 == 0,
            (one, other) -> {
              comparisons[0]++;
              return byTens.compare(one, other);
            });
    for (int step = 0; step < 60_000; step++) {
      comparisons[0] = 0;
      if (numbers.isEmpty() || random.nextInt(10) < (step < 20_000 || step > 50_000 ? 9 : 1)) {
        numbers.add(random.nextInt(numbers.size() + 1), random.nextInt(100));
      } else {
        numbers.remove(random.nextInt(numbers.size()));
      }
      assertThat(comparisons[0] <= 14).isTrue();
      if (step % 2_500 == 0) {
        List<Integer> fresh = numbers.filter(number -> number % 2 == 0).sorted(byTens);
        assertThat(even.equals(fresh)).as("at step %d", step).isTrue();
      }
    }
  }
}
