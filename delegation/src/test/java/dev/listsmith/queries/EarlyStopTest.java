package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.LookupBy;
import dev.listsmith.query.QueryException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A query that can stop early reads little of a wrapped list. */
class EarlyStopTest {
  interface Pet {
    int id();

    String name();
  }

  record Cat(int id, String name) implements Pet {}

  record Dog(int id, String name) implements Pet {}

  @LookupBy({"id", "name"})
  interface Pets extends DelegatingCollection<Pet, Pets> {
    Optional<Pet> findById(int id);

    boolean existsByName(String name);

    List<Pet> findTop3ByName(String name);

    Optional<Dog> dog();
  }

  private static final List<Pet> ALL =
      IntStream.range(0, 5000)
          .<Pet>mapToObj(i -> i % 10 == 9 ? new Dog(i, "Rex") : new Cat(i, "Tom"))
          .toList();

  private static class Remote extends AbstractList<Pet> {
    int trips;

    @Override
    public Pet get(int index) {
      trips++;
      return ALL.get(index);
    }

    @Override
    public int size() {
      return ALL.size();
    }

    @Override
    public Object[] toArray() {
      trips += this instanceof RandomAccess ? ALL.size() : 1;
      return ALL.toArray();
    }
  }

  private static final class Local extends Remote implements RandomAccess {}

  static Stream<Consumer<Pets>> queries() {
    return Stream.of(
        pets -> assertThat(pets.findById(20)).contains(ALL.get(20)),
        pets -> assertThat(pets.existsByName("Rex")).isTrue(),
        pets ->
            assertThat(pets.findTop3ByName("Rex")).extracting(Pet::id).containsExactly(9, 19, 29),
        pets ->
            assertThat(pets.call("findFirstByIdGreaterThan", 7)).isEqualTo(Optional.of(ALL.get(8))),
        pets ->
            assertThatThrownBy(() -> pets.call("findOneByName", "Rex"))
                .isInstanceOf(QueryException.class),
        pets -> assertThat(pets.lookup("Rex")).contains(ALL.get(9)),
        pets -> assertThat(pets.dog()).contains(new Dog(9, "Rex")));
  }

  @ParameterizedTest
  @MethodSource("queries")
  void aLocalListIsReadLittleFurtherThanTheMatch(Consumer<Pets> query) {
    Local local = new Local();
    Pets pets = DelegatingCollection.wrap(Pets.class, local);
    local.trips = 0;
    query.accept(pets);
    assertThat(local.trips).isLessThanOrEqualTo(64);
  }

  @ParameterizedTest
  @MethodSource("queries")
  void aRemoteListIsFetchedOnce(Consumer<Pets> query) {
    Remote remote = new Remote();
    Pets pets = DelegatingCollection.wrap(Pets.class, remote);
    remote.trips = 0;
    query.accept(pets);
    assertThat(remote.trips).isEqualTo(1);
  }

  @Test
  void theLastPieceIsSearchedToo() {
    Pets pets = DelegatingCollection.wrap(Pets.class, new ArrayList<>(ALL));
    assertThat(pets.findById(4999)).contains(ALL.get(4999));
    assertThat(pets.existsByName("Fido")).isFalse();
    assertThat(pets.call("findTop5000ByName", "Rex")).isEqualTo(pets.ofType(Dog.class));
  }

  @Test
  void aPredicateMayNotChangeTheList() {
    Pets pets = DelegatingCollection.wrap(Pets.class, new ArrayList<>(ALL));
    Predicate<Integer> adding = id -> !pets.add(new Cat(id, "Kit"));
    assertThatThrownBy(() -> pets.call("existsById", adding))
        .isInstanceOf(ConcurrentModificationException.class);
  }
}
