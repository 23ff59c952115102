package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.BeforeAdd;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViolationsTest {
  record Guest(String name, Integer seat, int age) {}

  @Unique(value = "name", ignoreCase = true)
  @Unique("seat")
  interface Guests extends DelegatingCollection<Guest, Guests> {
    @BeforeAdd
    static Guest trim(Guest guest) {
      return new Guest(guest.name().strip(), guest.seat(), guest.age());
    }

    @Invariant("a guest has a name")
    static boolean hasName(Guest guest) {
      return !guest.name().isEmpty();
    }

    @Invariant("an age is known")
    static void hasPlausibleAge(Guest guest) throws IOException {
      if (guest.age() > 150) {
        throw new IOException("no register goes back so far");
      }
    }

    @Invariant("there is an adult")
    default boolean hasAdult() {
      return existsByAgeGreaterThan(17);
    }

    @Invariant("there is room")
    default boolean hasRoom() {
      return size() <= 30;
    }

    boolean existsByAgeGreaterThan(int age);
  }

  private static final Guest ANN = new Guest("Ann", 1, 30);

  private final CollectionFactory<Guest, Guests> factory =
      DelegatingCollection.factory(Guests.class).require(guest -> guest.age() >= 0, "born");

  private List<String> report(Guest... guests) {
    return factory.violations(Arrays.asList(guests)).stream()
        .map(each -> each.position().orElse(-1) + " " + each.rule())
        .toList();
  }

  @Test
  void eachBrokenRuleAndEachClashIsAnEntryInInputOrder() {
    assertThat(
            report(
                ANN, new Guest(" ann ", 1, 5), null, new Guest(" ", 1, -1), new Guest("Bo", 2, 5)))
        .containsExactly(
            "1 unique name, ignoring case",
            "1 unique seat",
            "2 not null",
            "3 a guest has a name",
            "3 born",
            "3 unique seat");
  }

  @Test
  void aRefusedElementClaimsNoKey() {
    assertThat(report(new Guest("Ann", 1, -1), ANN)).containsExactly("0 born");
    assertThat(report(ANN, new Guest("Bo", 1, 5), new Guest("Bo", 2, 5)))
        .containsExactly("1 unique seat");
  }

  @Test
  void theRulesOfTheWholeRunOnlyIfTheRestIsClean() {
    Guest[] children =
        IntStream.range(0, 31).mapToObj(i -> new Guest("c" + i, null, 5)).toArray(Guest[]::new);

    assertThat(report(children))
        .containsExactlyInAnyOrder("-1 there is an adult", "-1 there is room");
    assertThat(report()).containsExactly("-1 there is an adult");
    assertThat(report(new Guest("", 1, 5))).containsExactly("0 a guest has a name");
  }

  @Test
  void whatAHookOrARuleThrowsIsTheCauseOfItsEntry() {
    Guest nameless = new Guest(null, 2, -1);
    List<InvariantViolationException> found =
        factory.violations(List.of(nameless, new Guest(" Old", 3, 200)));

    assertThat(found).extracting(each -> each.rule()).containsExactly("trim", "an age is known");
    assertThat(found.get(0)).hasCauseInstanceOf(NullPointerException.class);
    assertThat(found.get(0).element()).isSameAs(nameless);
    assertThat(found.get(1))
        .hasCauseInstanceOf(IOException.class)
        .hasMessage(
            "Guests: the rule \"an age is known\" is broken by Guest[name=Old, seat=3, age=200]."
                + " It threw java.io.IOException: no register goes back so far");
  }

  @Test
  void aViolationFromAnotherCollectionIsOnlyACause() {
    List<InvariantViolationException> found =
        factory.beforeAdd(guest -> factory.create().get(0)).violations(List.of(ANN));

    assertThat(found).extracting(each -> each.rule()).containsExactly("beforeAdd");
    assertThat(found.get(0)).hasCauseInstanceOf(InvariantViolationException.class);
  }

  @Test
  @SuppressWarnings("unchecked") // as a raw type would let it through
  void anElementOfAnotherClassIsAnEntry() {
    assertThat(factory.violations((List<Guest>) (List<?>) List.of("Ann")))
        .extracting(each -> each.rule())
        .containsExactly("instance of Guest");
  }

  @Test
  void eachHookRunsOnceAndNoListenerRuns() {
    List<Object> seen = new ArrayList<>();
    List<Guest> input = new ArrayList<>(List.of(new Guest(" Ann", 1, 30)));

    assertThat(
            factory
                .afterChange(seen::add)
                .beforeAdd(guest -> seen.add(guest) ? guest : null)
                .violations(input))
        .isEmpty();
    assertThat(seen).containsExactly(ANN);
    assertThat(input).containsExactly(new Guest(" Ann", 1, 30));
  }

  @Test
  void thereAreNoneExactlyWhenCopyOfSucceeds() {
    Random random = new Random(16);
    int clean = 0;
    for (int round = 0; round < 2_000; round++) {
      int size = random.nextInt(random.nextBoolean() ? 4 : 35);
      List<Guest> input = Stream.generate(() -> anyGuest(random)).limit(size).toList();
      List<InvariantViolationException> found = factory.violations(input);
      Throwable refusal = catchThrowable(() -> factory.copyOf(input));

      assertThat(found.isEmpty()).as("%s", input).isEqualTo(refusal == null);
      if (refusal instanceof InvariantViolationException first && found.size() == 1) {
        assertThat(found.get(0)).hasMessage(first.getMessage());
        assertThat(found.get(0).position()).isEqualTo(first.position());
      }
      clean += found.isEmpty() ? 1 : 0;
    }
    assertThat(clean).isBetween(400, 1_600);
  }

  private static Guest anyGuest(Random random) {
    Integer seat = random.nextBoolean() ? null : random.nextInt(200);
    String name = (random.nextBoolean() ? "g" : " G") + random.nextInt(600);
    return switch (random.nextInt(150)) {
      case 0 -> null;
      case 1 -> new Guest(null, seat, 30);
      case 2 -> new Guest(" ", seat, 30);
      case 3 -> new Guest(name, seat, 200);
      case 4 -> new Guest(name, seat, -1);
      default -> new Guest(name, seat, random.nextInt(40));
    };
  }

  @Test
  void aCollectorLoadsAParallelStreamOnceAndInOrder() {
    List<Object> heard = new ArrayList<>();
    // Only the last is an adult, so no part of the stream would pass by itself.
    List<Guest> input =
        IntStream.rangeClosed(0, 18).mapToObj(i -> new Guest("g" + i, i, i)).toList();

    Guests guests = input.parallelStream().collect(factory.afterChange(heard::add).collector());

    assertThat(guests).containsExactlyElementsOf(input);
    assertThat(heard).isEmpty();
    assertThatThrownBy(() -> Stream.of(ANN, ANN).parallel().collect(factory.collector()))
        .isInstanceOfSatisfying(
            InvariantViolationException.class, e -> assertThat(e.position()).hasValue(1));
  }
}
