package dev.listsmith.settling;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.settling.Lists.assertHolds;
import static dev.listsmith.settling.Lists.onEveryKind;
import static dev.listsmith.settling.Lists.violationOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.Allows;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Indexed;
import dev.listsmith.SortedBy;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A list is searched without being read in full only while its keys are known not to change. */
class MutableOrderTest {
  interface Ranked {
    String name();

    int getRank();
  }

  record Fixed(String name, int rank) implements Ranked {
    @Override
    public int getRank() {
      return rank;
    }

    @Override
    public String toString() {
      return name + rank;
    }
  }

  static final class Entity implements Ranked {
    static int reads;
    private final String name;
    int rank;

    Entity(String name, int rank) {
      this.name = name;
      this.rank = rank;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public int getRank() {
      reads++;
      return rank;
    }

    @Override
    public String toString() {
      return name + rank;
    }
  }

  @SortedBy("rank")
  interface Ranks<S extends Ranks<S>> extends DelegatingCollection<Ranked, S> {
    int updateByName(String name, UnaryOperator<Ranked> change);

    @Forward(value = "add", onCopy = true)
    S with(Ranked element);
  }

  interface Plain extends Ranks<Plain> {}

  @Indexed("rank")
  interface Promised extends Ranks<Promised> {}

  @Indexed("rank")
  @Allows({})
  interface Frozen extends Ranks<Frozen> {}

  private static List<Ranked> entities(int... ranks) {
    return IntStream.range(0, ranks.length)
        .<Ranked>mapToObj(i -> new Entity(Character.toString('a' + i), ranks[i]))
        .toList();
  }

  private static Ranked rerank(Ranked element, int rank) {
    ((Entity) element).rank = rank;
    return element;
  }

  @Test
  void anElementThatWasMutatedIsPutInItsPlaceByTheNextChange() {
    onEveryKind(
        factory(Plain.class),
        () -> entities(1, 2, 3),
        list -> {
          list.add(new Entity("d", 4));
          rerank(list.get(0), 9);
          list.add(new Entity("e", 5));
          assertHolds(list, "b2 c3 d4 e5 a9");
        });
  }

  @Test
  void oneSuchElementAmongRecordsIsEnoughByWhicheverRouteItEntered() {
    List<Consumer<Plain>> routes =
        List.of(
            list -> list.add(new Entity("m", 2)),
            list -> list.add(1, new Entity("m", 2)),
            list -> list.subList(0, 1).add(new Entity("m", 2)));
    for (Consumer<Plain> route : routes) {
      onEveryKind(
          factory(Plain.class),
          () -> List.of(new Fixed("a", 1), new Fixed("b", 3), new Fixed("c", 4)),
          list -> {
            route.accept(list);
            list.add(new Fixed("d", 5));
            rerank(list.get(1), 9);
            assertHolds(list.with(new Fixed("e", 6)), "a1 b3 c4 d5 e6 m9");
            list.add(new Fixed("e", 6));
            assertHolds(list, "a1 b3 c4 d5 e6 m9");
          });
    }
  }

  @Test
  void anElementThatAnUpdateMutatesGoesAfterItsEqualsIfItHasToMove() {
    for (CollectionFactory<Ranked, ? extends Ranks<?>> factory :
        List.of(factory(Plain.class), factory(Promised.class))) {
      onEveryKind(
          factory,
          () -> entities(1, 2, 3, 3, 3, 4),
          list -> {
            for (String name : List.of("a", "c", "d", "e", "f")) {
              list.updateByName(name, same -> same);
              assertHolds(list, "a1 b2 c3 d3 e3 f4");
            }
            list.updateByName("a", entity -> rerank(entity, 3));
            assertHolds(list, "b2 c3 d3 e3 a3 f4");
            list.updateByName("f", entity -> rerank(entity, 2));
            assertHolds(list, "b2 f2 c3 d3 e3 a3");
            list.updateByName("c", entity -> rerank(entity, 1));
            list.updateByName("c", entity -> rerank(entity, 3));
            assertHolds(list, "b2 f2 d3 e3 a3 c3");
          });
    }
  }

  @Test
  void eachOfSeveralThatAnUpdateMutatesIsJudgedByItsOwnNeighbours() {
    onEveryKind(
        factory(Plain.class),
        () ->
            List.of(
                new Entity("x", 1),
                new Entity("a", 2),
                new Entity("x", 3),
                new Entity("b", 4),
                new Entity("c", 5)),
        list -> {
          list.updateByName("x", x -> rerank(x, x.getRank() == 3 ? 5 : 1));
          assertHolds(list, "x1 a2 b4 c5 x5");
        });
  }

  @Test
  void revalidateEndsTheTrustInABrokenPromise() {
    Promised list = DelegatingCollection.copyOf(Promised.class, entities(1, 2, 3, 4));
    rerank(list.get(0), 9);

    assertThat(violationOf(list, list::revalidate).rule()).isEqualTo("sorted by rank");
    list.add(new Entity("e", 5));

    assertHolds(list, "b2 c3 d4 e5 a9");
  }

  private static int readsOf(Runnable change) {
    Entity.reads = 0;
    change.run();
    return Entity.reads;
  }

  @Test
  void keysThatCannotChangeAreSearchedInCopiesTooAndInAResultOnceItIsChanged() {
    List<Ranked> many = entities(IntStream.range(0, 2000).map(i -> i / 2).toArray());
    Promised list = DelegatingCollection.copyOf(Promised.class, many);
    Frozen frozen = DelegatingCollection.copyOf(Frozen.class, many);
    Promised result = list.filter(element -> true);
    Entity middle = new Entity("m", 700);
    result.add(middle);

    assertThat(readsOf(() -> list.filter(element -> true).add(middle))).isLessThan(9000);
    assertThat(readsOf(() -> list.add(middle))).isLessThan(40);
    assertThat(readsOf(() -> list.add(new Entity("z", 5000)))).isLessThan(8);
    assertThat(readsOf(() -> result.add(middle))).isLessThan(40);
    assertThat(readsOf(() -> list.copy().add(middle))).isLessThan(40);
    assertThat(readsOf(() -> list.with(middle).with(middle))).isLessThan(80);
    assertThat(readsOf(() -> frozen.with(middle).with(middle))).isLessThan(80);
  }
}
