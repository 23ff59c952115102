package dev.listsmith.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing that is kept holds a value that can change. A wrapped list is the judge. */
@SuppressWarnings({"JavaUtilDate", "ArrayRecordComponent"}) // mutable values are the point
class ChangeableValuesTest {
  record Box(AtomicInteger content) implements Comparable<Box> {
    @Override
    public int compareTo(Box other) {
      return Integer.compare(content.get(), other.content.get());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Box box && compareTo(box) == 0;
    }

    @Override
    public int hashCode() {
      return content.get() / 2; // so that some differing values share a hash
    }
  }

  record Task(
      int id,
      Date date,
      Calendar calendar,
      StringBuilder text,
      AtomicInteger number,
      Box box,
      int[] array,
      List<Integer> list) {
    static Task of(int id, int value) {
      Task task =
          new Task(
              id,
              new Date(0),
              new GregorianCalendar(),
              new StringBuilder(),
              new AtomicInteger(),
              new Box(new AtomicInteger()),
              new int[1],
              Arrays.asList(0));
      return task.mutate(value);
    }

    Task mutate(int value) {
      date.setTime(value);
      calendar.setTimeInMillis(value);
      text.replace(0, text.length(), "t" + value);
      number.set(value);
      box.content().set(value);
      array[0] = value;
      list.set(0, value);
      return this;
    }

    @Override
    public String toString() {
      return id + ":" + number;
    }
  }

  interface Tasks extends DelegatingCollection<Task, Tasks> {
    void updateByIdIn(List<Integer> ids, UnaryOperator<Task> change);
  }

  record Kind(String property, boolean ordered, IntFunction<Object> argument) {}

  static Stream<Kind> kinds() {
    return Stream.of(
        new Kind("Date", true, value -> Task.of(0, value).date()),
        new Kind("Calendar", true, value -> Task.of(0, value).calendar()),
        new Kind("Text", true, value -> Task.of(0, value).text()),
        new Kind("Number", true, value -> value),
        new Kind("Box", true, value -> Task.of(0, value).box()),
        new Kind("Array", false, value -> new int[] {value}),
        new Kind("List", false, value -> List.of(value)));
  }

  private static final int SIZE = 40;
  private static final int VALUES = 30;

  @ParameterizedTest
  @MethodSource("kinds")
  void valuesMayBeMutatedByAnUpdateOrBeforeASetOrAfterTheyLeave(Kind kind) {
    String property = kind.property();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<Task> all = new ArrayList<>();
      IntStream.range(0, SIZE).forEach(id -> all.add(Task.of(id, random.nextInt(VALUES))));
      var factory = DelegatingCollection.factory(Tasks.class);
      Tasks tasks = factory.index(property.toLowerCase(Locale.ROOT)).copyOf(all);
      Tasks judge = factory.wrap(all);
      ObjIntConsumer<String> compare =
          (name, value) -> {
            Object[] arguments =
                value < 0 ? new Object[0] : new Object[] {kind.argument().apply(value)};
            assertThat(tasks.call(name, arguments)).as(name).isEqualTo(judge.call(name, arguments));
          };
      for (int step = 0; step < 30; step++) {
        List<Integer> ids = random.ints(8, 0, SIZE).boxed().toList();
        if (step % 3 == 0) {
          tasks.updateByIdIn(ids, task -> task.mutate(random.nextInt(VALUES)));
        } else if (step % 3 == 1) {
          ids.forEach(id -> all.get(id).mutate(random.nextInt(VALUES)));
          ids.forEach(id -> tasks.set(id, all.get(id)));
        } else {
          int id = ids.get(0);
          all.set(id, Task.of(id, random.nextInt(VALUES)));
          tasks.set(id, all.get(id)).mutate(random.nextInt(VALUES));
        }
        for (int call = 0; call < 3; call++) {
          int value = random.nextInt(VALUES);
          compare.accept("countPer" + property, -1);
          compare.accept("findAllBy" + property, value);
          compare.accept("sumOfIdBy" + property, value);
          if (kind.ordered()) {
            compare.accept("maxOf" + property, -1);
            compare.accept("minOf" + property, -1);
            compare.accept("findAllBy" + property + "LessThan", value);
          }
        }
      }
    }
  }

  @Test
  void aMutatedElementHidesNoOtherThatHadItsValue() {
    List<Task> all = IntStream.range(0, SIZE).mapToObj(id -> Task.of(id, id / 2)).toList();
    Tasks tasks = DelegatingCollection.factory(Tasks.class).index("box").index("list").copyOf(all);
    Task like = Task.of(0, 0);
    Runnable ask =
        () -> {
          assertThat((Tasks) tasks.call("findAllByList", like.list())).contains(all.get(1));
          assertThat((Tasks) tasks.call("findAllByBox", like.box())).contains(all.get(1));
          assertThat((Tasks) tasks.call("findAllByBoxLessThanEqual", like.box()))
              .contains(all.get(1));
        };
    ask.run();

    all.get(0).mutate(99);

    ask.run();
    assertThat(tasks.explain("findAllByList", like.list())).startsWith("hash index on list");
  }

  @Test
  void valuesThatShareAHashAreEachFoundOnce() {
    List<Task> all = IntStream.range(0, SIZE).mapToObj(id -> Task.of(id, id)).toList();
    Tasks tasks = DelegatingCollection.factory(Tasks.class).index("box").copyOf(all);

    assertThat(tasks.call("findAllByBoxIn", List.of(all.get(2).box(), all.get(3).box())))
        .isEqualTo(all.subList(2, 4));
    assertThat(tasks.call("countByBox", all.get(3).box())).isEqualTo(1L);
  }

  record Deadline(long millis) {
    public Date getDue() {
      return new Date(millis);
    }
  }

  @Test
  void theCallerMayMutateADateThatAKeptAnswerGave() {
    QueryableList<Deadline> deadlines =
        QueryableList.factory(Deadline.class)
            .index("due")
            .copyOf(Collections.nCopies(SIZE, new Deadline(5)));

    for (int call = 0; call < 100; call++) {
      Date latest = (Date) ((Optional<?>) deadlines.call("maxOfDue")).orElseThrow();
      Date counted = (Date) ((Map<?, ?>) deadlines.call("countPerDue")).keySet().iterator().next();
      assertThat(List.of(latest, counted)).containsOnly(new Date(5));
      latest.setTime(1);
      counted.setTime(1);
    }
    assertThat(deadlines.explain("maxOfDue")).isEqualTo("kept maximum of due");
    assertThat(deadlines.explain("countPerDue")).isEqualTo("kept count per due");
  }

  @Test
  void theCallerMayMutateAnArgument() {
    List<Task> all = IntStream.range(0, SIZE).mapToObj(id -> Task.of(id, id)).toList();
    Tasks tasks =
        DelegatingCollection.factory(Tasks.class).index("date").index("number").copyOf(all);
    Task bound = Task.of(0, 0);

    for (int call = 0; call < 200; call++) {
      long below = bound.mutate(call / 50).number().get();
      assertThat(tasks.call("countByDateBefore", bound.date())).isEqualTo(below);
      assertThat(tasks.call("countByIdLessThan", bound.number())).isEqualTo(below);
      assertThat(tasks.call("sumOfIdByIdIn", bound.array())).isEqualTo(below);
    }
  }
}
