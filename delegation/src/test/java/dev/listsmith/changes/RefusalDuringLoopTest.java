package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A loop that is under way sees no trace of a change that was tried and refused. */
class RefusalDuringLoopTest {
  interface Crew extends DelegatingCollection<String, Crew> {
    @Invariant("at least three")
    default boolean isManned() {
      return copy().size() >= 3; // the copy shares the storage that shows the change
    }
  }

  static List<BiConsumer<Crew, Predicate<String>>> loops() {
    return List.of(
        (crew, test) -> assertThat(crew.filter(test)).isEmpty(),
        (crew, test) -> assertThat(crew.find(test)).isEmpty(),
        (crew, test) -> assertThat(crew.map(test::test)).containsOnly(false),
        (crew, test) -> assertThat(crew.countBy(test::test)).containsOnlyKeys(false),
        (crew, test) -> assertThat(crew.stream().anyMatch(test)).isFalse());
  }

  @ParameterizedTest
  @MethodSource("loops")
  void eachElementIsStillVisitedOnce(BiConsumer<Crew, Predicate<String>> loop) {
    Crew crew = DelegatingCollection.copyOf(Crew.class, List.of("a", "b", "c"));
    assertThatThrownBy(() -> crew.remove(0)).isInstanceOf(InvariantViolationException.class);
    List<String> visited = new ArrayList<>();

    loop.accept(
        crew,
        name -> {
          visited.add(name);
          assertThatThrownBy(() -> crew.remove(0)).isInstanceOf(InvariantViolationException.class);
          return false;
        });

    assertThat(visited).containsExactly("a", "b", "c");
  }
}
