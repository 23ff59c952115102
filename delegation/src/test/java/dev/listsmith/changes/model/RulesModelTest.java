package dev.listsmith.changes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.jit.Warming.Mode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random changes by every route, under each kind of rule between elements, beside a {@link Judge}.
 */
@Tag("slow")
class RulesModelTest {
  private static final int STEPS = (int) (Long.getLong("listsmith.steps", 60_000) / 200);
  private static final long SEED = Long.getLong("listsmith.seed", 1);

  enum Storage {
    OWNED,
    THREAD_SAFE,
    RESULT,
    ARRAY_LIST,
    LINKED_LIST
  }

  static Stream<Class<?>> types() {
    return Stream.of(Slots.class.getDeclaredClasses()).sorted(Comparator.comparing(Class::getName));
  }

  private final SplittableRandom random = new SplittableRandom(SEED);
  private final List<Slot> model = new ArrayList<>();
  private Judge judge;
  private Slots real;
  private int spread;
  private int accepted;
  private int refused;

  @ParameterizedTest
  @MethodSource("types")
  void aChangeIsRefusedExactlyWhenTheJudgeRefusesIt(Class<? extends Slots> type) {
    judge = new Judge(type);
    for (Mode mode : List.of(Mode.NEVER, Mode.ALWAYS)) {
      for (Storage storage : Storage.values()) {
        for (int size : new int[] {5, 70}) {
          Busy.in(mode, () -> run(storage, size));
        }
      }
    }

    assertThat(accepted).isGreaterThan(STEPS);
    assertThat(refused).isGreaterThan(STEPS / 2);
  }

  private void run(Storage storage, int size) {
    start(storage, size);
    for (int step = 0; step < STEPS; step++) {
      if (step % 25 == 0 && storage == Storage.RESULT) {
        real = real.filter(slot -> random.nextInt(15) > 0);
        model.clear();
        model.addAll(real);
      }
      change(model.size() < size);
      assertThat(real.equals(model)).as("%s at step %d", storage, step).isTrue();
      assertThat(real.findByRoom(1).equals(Judge.inRoom(1, model))).isTrue();
    }
  }

  @SuppressWarnings("JdkObsolete") // users have linked lists
  private void start(Storage storage, int size) {
    spread = size * 6;
    model.clear();
    for (int tries = 0; model.size() < size && tries < 20 * size; tries++) {
      model.add(slot());
      if (!judge.accepts(model)) {
        model.remove(model.size() - 1);
      }
    }
    CollectionFactory<Slot, ? extends Slots> factory = DelegatingCollection.factory(judge.type());
    real =
        switch (storage) {
          case OWNED, RESULT -> factory.copyOf(model);
          case THREAD_SAFE -> factory.threadSafe().copyOf(model);
          case ARRAY_LIST -> factory.wrap(new ArrayList<>(model));
          case LINKED_LIST -> factory.wrap(new LinkedList<>(model));
        };
  }

  private Slot slot() {
    return !model.isEmpty() && random.nextInt(12) == 0
        ? model.get(random.nextInt(model.size()))
        : Slot.random(random, spread);
  }

  private List<Slot> slots(int most) {
    return Stream.generate(this::slot).limit(random.nextInt(1, most + 1)).toList();
  }

  private void change(boolean growing) {
    Slot slot = slot();
    List<Slot> some = slots(4);
    int gap = random.nextInt(model.size() + 1);
    int at = model.isEmpty() ? 0 : random.nextInt(model.size());
    int end = Math.min(model.size(), at + 3);
    int weight = random.nextInt(10);
    switch (model.isEmpty() || (growing && random.nextBoolean())
        ? random.nextInt(5)
        : random.nextInt(16)) {
      case 0 -> attempt(list -> list.add(slot));
      case 1 -> attempt(list -> list.add(gap, slot));
      case 2 -> attempt(list -> list.addAll(gap, some));
      case 3 -> attempt(list -> list.listIterator(gap).add(slot));
      case 4 -> attempt(list -> list.addAll(0, reversed(some)), () -> real.reversed().addAll(some));
      case 5 -> attempt(list -> list.set(at, slot));
      case 6 -> attempt(list -> list.remove(at));
      case 7 -> attempt(list -> list.subList(at, end).clear());
      case 8 -> attempt(list -> list.subList(at, end).sort(Comparator.comparingInt(Slot::id)));
      case 9 -> attempt(list -> list.subList(at, end).replaceAll(old -> old.weighing(weight)));
      case 10 ->
          attempt(
              list -> list.removeIf(old -> old.weight() == weight),
              () -> real.deleteByWeight(weight));
      case 11 -> {
        UnaryOperator<Slot> reweigh = old -> old.id() % 10 == weight ? old.weighing(weight) : old;
        attempt(
            list ->
                list.replaceAll(old -> Objects.equals(old.room(), 1) ? reweigh.apply(old) : old),
            () -> real.updateByRoom(1, reweigh));
      }
      case 12 -> {
        if (real instanceof Slots.Keys keyed) {
          attempt(list -> some.forEach(each -> save(each, list)), () -> keyed.saveAll(some));
        }
      }
      default -> {
        Consumer<List<Slot>> edit =
            list -> {
              Slot moved = list.remove(at);
              list.add(Math.min(gap, list.size()), weight < 3 ? slot : moved);
              list.addAll(weight % 2 == 0 ? some : List.of());
            };
        if (!judge.has(Slots.Changes.class) || new HashSet<>(model).size() == model.size()) {
          attempt(edit, () -> real.edit(edit));
        }
      }
    }
  }

  private static List<Slot> reversed(List<Slot> slots) {
    List<Slot> copy = new ArrayList<>(slots);
    Collections.reverse(copy);
    return copy;
  }

  private static void save(Slot slot, List<Slot> list) {
    for (int i = 0; i < list.size(); i++) {
      if (slot.counts() && list.get(i).counts() && list.get(i).id() == slot.id()) {
        list.set(i, slot);
        return;
      }
    }
    list.add(slot);
  }

  private void attempt(Consumer<List<Slot>> change) {
    attempt(change, () -> change.accept(real));
  }

  private void attempt(Consumer<List<Slot>> onModel, Runnable onReal) {
    List<Slot> next = new ArrayList<>(model);
    onModel.accept(next);
    List<Slot> gone = new ArrayList<>(model);
    next.forEach(
        slot ->
            IntStream.range(0, gone.size())
                .filter(i -> isSame(gone.get(i), slot))
                .findFirst()
                .ifPresent(gone::remove));
    boolean fine =
        judge.accepts(next)
            && !(judge.has(Slots.Changes.class)
                && gone.stream().anyMatch(slot -> slot.weight() == 3));

    Throwable thrown = catchThrowable(onReal::run);

    if (thrown == null) {
      // A result that is left as it was is not judged.
      assertThat(fine || next.equals(model)).as("accepted %s after %s", next, model).isTrue();
      assertThat(real.equals(next)).isTrue();
      model.clear();
      model.addAll(real);
      accepted++;
    } else if (fine || !(thrown instanceof InvariantViolationException)) {
      throw new AssertionError("refused " + next + " after " + model, thrown);
    } else {
      refused++;
    }
  }

  private static boolean isSame(Object one, Object other) {
    return one == other;
  }

  @ParameterizedTest
  @MethodSource("types")
  void aLoadARecheckAndViolationsAgreeWithTheJudge(Class<? extends Slots> type) {
    judge = new Judge(type);
    CollectionFactory<Slot, ? extends Slots> factory = DelegatingCollection.factory(type);
    for (int round = 0; round < STEPS; round++) {
      spread = round % 2 == 0 ? 30 : 600;
      List<Slot> input = new ArrayList<>(slots(round % 3 == 0 ? 40 : 6));
      input.add(input.get(round % 9 == 0 ? 0 : input.size() - 1).weighing(round % 10));
      List<Slot> kept = new ArrayList<>();
      List<Integer> clashing = new ArrayList<>();
      for (int position = 0; position < input.size(); position++) {
        if (judge.clashes(input.get(position), kept)) {
          clashing.add(position);
        } else {
          kept.add(input.get(position));
        }
      }

      List<InvariantViolationException> faults = factory.violations(input);

      assertThat(catchThrowable(() -> factory.copyOf(input)) == null)
          .isEqualTo(judge.accepts(input));
      assertThat(catchThrowable(() -> factory.wrap(input)) == null).isEqualTo(judge.accepts(input));
      if (clashing.isEmpty()) {
        assertThat(faults).hasSize(judge.brokenWholes(input));
      } else {
        assertThat(faults.stream().map(fault -> fault.position().getAsInt()).distinct())
            .containsExactlyElementsOf(clashing);
        assertThat(faults)
            .allMatch(
                fault ->
                    fault.other() == null
                        || judge.clash((Slot) fault.element(), (Slot) fault.other()));
      }
    }
  }
}
