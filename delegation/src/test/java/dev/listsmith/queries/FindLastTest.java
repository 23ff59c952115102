package dev.listsmith.queries;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.LookupBy;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("JdkObsolete") // users have linked lists
class FindLastTest {
  record Event(int id, int room, @Nullable Integer rank) {}

  interface Events extends DelegatingCollection<Event, Events> {
    Optional<Event> findLastByRoom(int room);

    Event findLastEventByIdLessThan(int id);

    Event getLastById(int id);

    Event findLastByRoom(Predicate<Integer> test);

    Optional<Event> findLastByRoomOrderByRankDesc(int room);

    Optional<Event> findLastBy(Sort... sorts);

    Events findTop9By(Sort sort);
  }

  private static Optional<Event> last(Stream<Event> events) {
    return events.reduce((earlier, later) -> later);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 17, 100, 3000})
  void itIsTheLastThatAStreamWouldGive(int size) {
    Random random = new Random(size);
    List<Event> all =
        IntStream.range(0, size)
            .mapToObj(
                id ->
                    new Event(
                        id, random.nextInt(1 + id / 20), id % 7 == 0 ? null : random.nextInt(3)))
            .toList();
    Busy.coldAndThenBusy(
        () -> {
          for (Events events :
              List.of(
                  DelegatingCollection.copyOf(Events.class, all),
                  factory(Events.class).index("room").threadSafe().copyOf(all),
                  factory(Events.class).wrap(new ArrayList<>(all)),
                  factory(Events.class).wrap(new LinkedList<>(all)),
                  DelegatingCollection.copyOf(Events.class, all).reversed(),
                  DelegatingCollection.copyOf(Events.class, all).subList(size / 3, size))) {
            for (int i = 0; i < 60; i++) {
              check(events, random.nextInt(3 + size / 20));
            }
          }
        });
  }

  private static void check(Events events, int room) {
    List<Event> inRoom = events.stream().filter(event -> event.room() == room).toList();
    Comparator<Event> byRank =
        Comparator.comparing(
            Event::rank, Comparator.nullsFirst(Comparator.<Integer>naturalOrder()));
    assertThat(events.findLastByRoom(room))
        .isEqualTo(last(inRoom.stream()))
        .isEqualTo(events.call("find_last_by_room_in", room))
        .isEqualTo(Optional.ofNullable(events.findLastByRoom(other -> other == room)));
    assertThat(events.findLastEventByIdLessThan(room))
        .isEqualTo(last(events.stream().filter(event -> event.id() < room)).orElse(null));
    assertThat(events.findLastByRoomOrderByRankDesc(room))
        .isEqualTo(last(inRoom.stream().sorted(byRank.reversed())));
    assertThat(events.findLastBy(Sort.asc("rank"))).isEqualTo(last(events.stream().sorted(byRank)));
    assertThat(events.findLastBy()).isEqualTo(events.last());
    assertThat(events.findTop9By(Sort.asc("rank")))
        .isEqualTo(events.stream().sorted(byRank).limit(9).toList())
        .isEqualTo(
            events.call("findTop12By", Sort.asc("rank")) instanceof Events top
                ? top.limit(9)
                : null);
  }

  @Test
  void getThrowsIfNothingMatches() {
    Events events = DelegatingCollection.copyOf(Events.class, List.of(new Event(1, 1, 1)));
    assertThatThrownBy(() -> events.getLastById(2))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessage("getLastById: no element matches.");
    assertThat(events.explain("getLastById", 1)).isEqualTo("scan of 1 element; last");
  }

  record Last(int size, String maker) {}

  @LookupBy("maker")
  interface Lasts extends DelegatingCollection<Last, Lasts> {
    Last findLastBySize(int size);

    Last findLastLastBySize(int size);
  }

  @Test
  void anElementCalledLastAndALookupKeyKeepTheirMeanings() {
    Last first = new Last(42, "read_last");
    Last second = new Last(42, "other");
    Lasts lasts = DelegatingCollection.copyOf(Lasts.class, List.of(first, second));

    assertThat(lasts.findLastBySize(42)).isSameAs(first);
    assertThat(lasts.call("getLastBySize", 42)).isSameAs(first);
    assertThat(lasts.findLastLastBySize(42)).isSameAs(second);
    assertThat(
            factory(Pages.class)
                .copyOf(List.of(new Page("read_last"), new Page("end")))
                .call("read_last"))
        .isEqualTo(new Page("read_last"));
  }

  record Page(String name) {}

  @LookupBy("name")
  interface Pages extends DelegatingCollection<Page, Pages> {}

  interface Faulty extends Iterable<Event> {
    List<Event> findLastByRoom(int room);

    long countLastByRoom(int room);

    void deleteLastByRoom(int room);

    Event findLastEventsByRoom(int room);

    Event findLastByRom(int room);

    List<Event> findTop9By();
  }

  @Test
  void lastIsRefusedWhereItWouldHaveNoEffectAndByWithoutASort() {
    assertFaults(
        Faulty.class,
        "countLastByRoom(int): Last is for a finder that gives one element, which count does not. Remove the word.",
        "deleteLastByRoom(int): Last is for a finder that gives one element, which delete does not. Remove the word.",
        "findLastByRom(int): Event has no property \"rom\". Did you mean \"room\"?",
        "findLastByRoom(int): Last asks for one result, but it returns many. Return an Optional.",
        "findLastEventsByRoom(int): Last asks for one result, but the noun is a plural. Remove the noun.",
        "findTop9By(): expected a property after \"findTop9By\", found nothing.");
    assertCallRefused(
        DelegatingCollection.copyOf(Events.class, List.of()),
        "findTop3By",
        "expected a property after \"findTop3By\", found nothing.");
  }
}
