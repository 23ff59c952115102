package dev.listsmith.samples.hazelcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import com.hazelcast.collection.IList;
import com.hazelcast.config.ListConfig;
import com.hazelcast.core.HazelcastInstance;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.query.Condition;
import dev.listsmith.samples.hazelcast.Jobs.Job;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JobsTest {
  private static final Job A = new Job(1, "mail", 5);
  private static final Job B = new Job(2, "print", 1);
  private static final Job C = new Job(3, "mail", 7);
  private static final Job D = new Job(4, "scan", 2);
  private static final Job E = new Job(5, "print", 9);
  private static final Job F = new Job(6, "scan", 3);
  private static final Job INVALID = new Job(7, "mail", 0);
  private static final List<Job> START = List.of(A, B, C, D);

  private static HazelcastInstance member;

  private IList<Job> shared;
  private Jobs jobs;

  @BeforeAll
  static void start() {
    member = LoneMember.start();
  }

  @AfterAll
  static void stop() {
    member.shutdown();
  }

  @BeforeEach
  void fill() {
    shared = member.getList("jobs");
    shared.clear();
    shared.addAll(START);
    jobs = Jobs.in(member);
  }

  @Test
  void theMemberIsOnTheLoopbackAddress() {
    assertThat(member.getCluster().getLocalMember().getAddress().getHost()).isEqualTo("127.0.0.1");
  }

  static Stream<Named<Consumer<List<Job>>>> changes() {
    return Stream.of(
        named("add", list -> list.add(E)),
        named("add at", list -> list.add(1, E)),
        named("addAll", list -> list.addAll(List.of(E, F))),
        named("addAll at", list -> list.addAll(1, List.of(E, F))),
        named("set", list -> list.set(1, new Job(2, "print", 8))),
        named("remove at", list -> list.remove(1)),
        named("remove", list -> list.remove(B)),
        named("removeAll", list -> list.removeAll(List.of(B, D))),
        named("retainAll", list -> list.retainAll(List.of(B, D))),
        named("removeIf", list -> list.removeIf(job -> job.priority() > 4)),
        named("replaceAll", list -> list.replaceAll(job -> new Job(job.id(), "all", 1))),
        named("sort", list -> list.sort(Comparator.comparing(Job::priority))),
        named("clear", List::clear),
        named("iterator", JobsTest::changeByIterator));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void everyChangeDoesWhatItDoesToAnArrayList(Consumer<List<Job>> change) {
    List<Job> model = new ArrayList<>(START);

    change.accept(model);
    change.accept(jobs);

    assertThat(shared).containsExactlyElementsOf(model);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void soDoesEveryChangeThroughASubList(Consumer<List<Job>> change) {
    List<Job> model = new ArrayList<>(START);

    change.accept(model.subList(0, 3));
    change.accept(jobs.subList(0, 3));

    assertThat(shared).containsExactlyElementsOf(model);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void soDoesEveryChangeInsideAnEdit(Consumer<List<Job>> change) {
    List<Job> model = new ArrayList<>(START);

    change.accept(model);
    jobs.edit(change);

    assertThat(shared).containsExactlyElementsOf(model);
  }

  @Test
  void deleteByAndAReversedViewWriteThrough() {
    assertThat(jobs.deleteByQueue("mail")).isEqualTo(2);
    jobs.reversed().add(E);

    assertThat(shared).containsExactly(E, B, D);
  }

  @Test
  void aRefusedChangeWritesNothing() {
    List<Runnable> refused =
        List.of(
            () -> jobs.addAll(List.of(E, INVALID)),
            () -> jobs.add(new Job(1, "scan", 1)),
            () -> jobs.set(0, D),
            () -> jobs.replaceAll(job -> job.equals(D) ? INVALID : job),
            () -> jobs.edit(draft -> draft.add(0, INVALID)));

    for (Runnable change : refused) {
      assertThatThrownBy(change::run).isInstanceOf(InvariantViolationException.class);
    }
    assertThat(shared).containsExactlyElementsOf(START);
  }

  @Test
  void findersAndKeysSeeWhatOthersWrote() {
    shared.add(E);

    assertThat(jobs.findByQueueOrderByPriorityDesc("print")).containsExactly(E, B);
    assertThatThrownBy(() -> jobs.add(E)).isInstanceOf(InvariantViolationException.class);
  }

  @Test
  void whatGoesRoundTheViewIsFoundByRevalidating() {
    shared.add(INVALID);

    assertThatThrownBy(jobs::revalidate).isInstanceOf(InvariantViolationException.class);
    assertThatThrownBy(() -> Jobs.in(member)).isInstanceOf(InvariantViolationException.class);
  }

  static Stream<Named<Function<Jobs, Object>>> queries() {
    return Stream.of(
        named("one", all -> all.findById(4)),
        named("many", all -> all.findByQueueOrderByPriorityDesc("mail").ids()),
        named("count", all -> all.countByQueue("mail")),
        named("projection", Jobs::ids),
        named("where", all -> all.where(Condition.gt("priority", 2))),
        named("call", all -> all.call("sumOfPriority")),
        named("filter", all -> all.filter(job -> job.id() > 1)),
        named("stream", all -> all.stream().toList()),
        named("contains", all -> all.contains(D)),
        named("loop", JobsTest::copyByLoop));
  }

  @ParameterizedTest
  @MethodSource("queries")
  void aQueryFetchesTheListOnce(Function<Jobs, Object> query) {
    List<String> calls = new ArrayList<>();
    Jobs watched = DelegatingCollection.factory(Jobs.class).wrap(recording(calls));
    calls.clear();

    Object answer = query.apply(watched);

    assertThat(answer).isEqualTo(query.apply(DelegatingCollection.copyOf(Jobs.class, START)));
    assertThat(calls).filteredOn(name -> !name.equals("size")).hasSize(1);
    assertThat(calls).hasSizeLessThanOrEqualTo(2);
  }

  /** The real list, with a note of each call that reaches it. */
  @SuppressWarnings("unchecked")
  private List<Job> recording(List<String> calls) {
    return (List<Job>)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {List.class},
            (proxy, method, arguments) -> {
              calls.add(method.getName());
              return method.invoke(shared, arguments);
            });
  }

  private static List<Job> copyByLoop(Jobs all) {
    List<Job> copy = new ArrayList<>();
    for (Job job : all) {
      copy.add(job);
    }
    return copy;
  }

  private static void changeByIterator(List<Job> list) {
    ListIterator<Job> each = list.listIterator();
    each.next();
    each.remove();
    each.next();
    each.set(E);
    each.add(F);
    each.next();
    each.remove();
    each.previous();
    each.set(new Job(6, "scan", 4));
  }

  @Test
  void aFullListRefusesEveryAdditionAndNobodyIsTold() {
    member.getConfig().addListConfig(new ListConfig("two").setMaxSize(2));
    IList<Job> two = member.getList("two");
    two.addAll(List.of(A, B));
    List<Change<Job>> heard = new ArrayList<>();
    Jobs full = DelegatingCollection.factory(Jobs.class).afterChange(heard::add).wrap(two);

    for (Runnable addition :
        List.<Runnable>of(
            () -> full.add(E),
            () -> full.addFirst(E),
            () -> full.add(1, E),
            () -> full.listIterator().add(E),
            () -> full.addAll(1, List.of(E, F)),
            () -> full.subList(0, 1).add(E),
            () -> full.edit(draft -> draft.add(1, E)))) {
      assertThatThrownBy(addition::run)
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("The wrapped list did not take what was added.");
    }
    assertThat(two).containsExactly(A, B);
    assertThat(heard).isEmpty();
  }
}
