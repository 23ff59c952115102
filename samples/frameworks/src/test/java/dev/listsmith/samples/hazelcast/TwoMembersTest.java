package dev.listsmith.samples.hazelcast;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.io.IOException;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;

/** Two members write to one list under one lock. They are slow to start, so one is stopped last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 3, unit = MINUTES)
class TwoMembersTest {
  private static final int KEYS = 30;
  private static final int LIMIT = 100;

  record Grant(int id, int amount) implements Serializable {}

  @Unique("id")
  interface Grants extends DelegatingCollection<Grant, Grants> {
    int sumOfAmount();

    List<Integer> ids();

    @Invariant("the grants stay within the budget")
    default boolean isWithinBudget() {
      return sumOfAmount() <= LIMIT;
    }
  }

  private static final ExecutorService THREADS = Executors.newCachedThreadPool();
  private static final List<HazelcastInstance> MEMBERS = new ArrayList<>();

  /** The member that stores the lists and the locks. */
  private static HazelcastInstance owner;

  private static HazelcastInstance other;

  @BeforeAll
  static void start() throws IOException {
    int port;
    try (ServerSocket free =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      port = free.getLocalPort();
    }
    String cluster = UUID.randomUUID().toString();
    MEMBERS.add(member(cluster, port, port));
    MEMBERS.add(member(cluster, 0, port));
    assertThat(MEMBERS.get(1).getCluster().getMembers()).hasSize(2);
    boolean firstOwns =
        MEMBERS.get(0).getPartitionService().getPartition("any").getOwner().localMember();
    owner = MEMBERS.get(firstOwns ? 0 : 1);
    other = MEMBERS.get(firstOwns ? 1 : 0);
  }

  private static HazelcastInstance member(String cluster, int port, int portOfFirst) {
    Config config =
        LoneMember.config()
            .setClusterName(cluster)
            .setProperty("hazelcast.partition.count", "1")
            .setProperty("hazelcast.wait.seconds.before.join", "0")
            .setProperty("hazelcast.heartbeat.interval.seconds", "1");
    config
        .getNetworkConfig()
        .setPort(port)
        .setPortAutoIncrement(false)
        .getJoin()
        .getTcpIpConfig()
        .setEnabled(true)
        .setConnectionTimeoutSeconds(60)
        .addMember("127.0.0.1:" + portOfFirst);
    return Hazelcast.newHazelcastInstance(config);
  }

  @AfterAll
  static void stop() {
    THREADS.shutdownNow();
    MEMBERS.forEach(member -> member.getLifecycleService().terminate());
  }

  private static CollectionFactory<Grant, Grants> factory(HazelcastInstance member, String name) {
    return DelegatingCollection.factory(Grants.class)
        .lockWith(new KeyLock(member.getMap("locks"), name));
  }

  private static Grants grants(HazelcastInstance member, String name) {
    return factory(member, name).wrap(member.getList(name));
  }

  private static boolean accepts(Grants grants, Grant grant) {
    try {
      return grants.add(grant);
    } catch (InvariantViolationException refused) {
      return false;
    }
  }

  /** Has both members offer a grant at the same moment, and counts those that were accepted. */
  private static int race(String name, Grant fromOwner, Grant fromOther) throws Exception {
    CyclicBarrier start = new CyclicBarrier(2);
    int accepted = 0;
    for (Future<Boolean> outcome :
        THREADS.invokeAll(
            List.of(
                offer(grants(owner, name), fromOwner, start),
                offer(grants(other, name), fromOther, start)))) {
      accepted += outcome.get() ? 1 : 0;
    }
    return accepted;
  }

  private static Callable<Boolean> offer(Grants grants, Grant grant, CyclicBarrier start) {
    return () -> {
      start.await();
      return accepts(grants, grant);
    };
  }

  private static List<Integer> allKeys() {
    return IntStream.range(0, KEYS).boxed().toList();
  }

  @Test
  void racingToAddTheSameKeysLeavesEachOnce() throws Exception {
    for (int id : allKeys()) {
      assertThat(race("keys", new Grant(id, 0), new Grant(id, 1))).isOne();
    }
    assertThat(grants(other, "keys").ids()).isEqualTo(allKeys());
  }

  @Test
  void aLimitOnATotalHolds() throws Exception {
    Grants grants = grants(owner, "budget");
    for (int round = 0; round < KEYS; round++) {
      assertThat(race("budget", new Grant(1, 60), new Grant(2, 60))).isOne();
      assertThat(grants.sumOfAmount()).isEqualTo(60);
      grants.clear();
    }
  }

  @Test
  void noReaderSeesHalfAnEdit() throws Exception {
    Grants writer = grants(other, "moves");
    Grants reader = grants(owner, "moves");
    writer.addAll(List.of(new Grant(1, LIMIT), new Grant(2, 0)));

    Future<?> moving =
        THREADS.submit(
            () -> {
              for (int moved = 1; moved <= KEYS; moved++) {
                List<Grant> next = List.of(new Grant(1, LIMIT - moved), new Grant(2, moved));
                writer.edit(draft -> Collections.copy(draft, next));
              }
            });
    do {
      assertThat(reader.sumOfAmount()).isEqualTo(LIMIT);
      assertThat(reader.stream().mapToInt(Grant::amount).sum()).isEqualTo(LIMIT);
    } while (!moving.isDone());

    moving.get();
    assertThat(reader).containsExactly(new Grant(1, LIMIT - KEYS), new Grant(2, KEYS));
  }

  /** The member dies holding two locks: in the middle of a race to add, and of an edit. */
  @Test
  @Order(Integer.MAX_VALUE)
  void aMemberThatDiesFreesItsLocksButCanLeaveHalfAnEdit() throws Exception {
    Grants swapped = grants(owner, "swap");
    swapped.addAll(List.of(new Grant(1, 10), new Grant(2, 20)));
    Grants dying = factory(other, "swap").wrap(dyingAfterOneWrite(other.getList("swap")));
    Set<Integer> wonByDying = ConcurrentHashMap.newKeySet();
    CountDownLatch racing = new CountDownLatch(1);
    Grants doomed =
        factory(other, "race")
            .afterChange(
                change -> {
                  wonByDying.add(change.added().get(0).id());
                  racing.countDown();
                  if (wonByDying.size() == 3) {
                    dying.edit(Collections::reverse);
                  }
                })
            .wrap(other.getList("race"));
    Grants survivor = grants(owner, "race");

    Future<?> cutShort =
        THREADS.submit(
            () ->
                IntStream.iterate(0, id -> id + 1)
                    .forEach(id -> accepts(doomed, new Grant(id, 1))));
    racing.await();
    allKeys().forEach(id -> accepts(survivor, new Grant(id, 0)));

    assertThatThrownBy(cutShort::get).hasCauseInstanceOf(HazelcastInstanceNotActiveException.class);
    assertThat(survivor.ids())
        .doesNotHaveDuplicates()
        .containsAll(allKeys())
        .containsAll(wonByDying);
    assertThat(survivor.sumOfAmount()).isEqualTo(3);

    assertThat(swapped).hasSize(2).containsOnly(swapped.get(0));
    assertThatThrownBy(swapped::revalidate).isInstanceOf(InvariantViolationException.class);
    assertThatThrownBy(() -> grants(owner, "swap")).isInstanceOf(InvariantViolationException.class);
    Grants mended = factory(owner, "swap").wrapLazily(() -> owner.getList("swap"));
    mended.edit(draft -> draft.remove(1));
    assertThat(grants(owner, "swap")).hasSize(1);
  }

  private static List<Grant> dyingAfterOneWrite(List<Grant> shared) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return shared.size();
      }

      @Override
      public Grant get(int index) {
        return shared.get(index);
      }

      @Override
      public Grant set(int index, Grant grant) {
        Grant replaced = shared.set(index, grant);
        other.getLifecycleService().terminate();
        return replaced;
      }
    };
  }
}
