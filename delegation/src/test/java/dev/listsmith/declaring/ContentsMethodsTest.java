package dev.listsmith.declaring;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.declaring.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Allows;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Operation;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // users have linked lists
class ContentsMethodsTest {
  @Unique("length")
  interface Words extends DelegatingCollection<String, Words> {
    void setAll(Iterable<String> words);

    void setAll(String... words);

    Words setAll(Set<String> words);

    List<String> toList();
  }

  private static void onEveryKind(Consumer<Words> check) {
    Busy.coldAndThenBusy(
        () -> {
          List<String> two = List.of("a", "bb");
          check.accept(DelegatingCollection.copyOf(Words.class, two));
          check.accept(factory(Words.class).threadSafe().copyOf(two));
          check.accept(factory(Words.class).wrap(new LinkedList<>(two)));
          check.accept(
              DelegatingCollection.copyOf(Words.class, List.of("a", "bb", "outside"))
                  .subList(0, 2));
          check.accept(DelegatingCollection.copyOf(Words.class, List.of("bb", "a")).reversed());
        });
  }

  @Test
  void setAllReplacesTheContentsWholeOrNotAtAll() {
    onEveryKind(
        words -> {
          assertThatThrownBy(() -> words.setAll("c", "d"))
              .isInstanceOf(InvariantViolationException.class);
          assertThatThrownBy(() -> words.setAll((Iterable<String>) null))
              .isInstanceOf(NullPointerException.class)
              .hasMessage("elements");
          words.setAll(words.reversed());
          assertThat(words).containsExactly("bb", "a");
          words.setAll("c", "ddd", "ee");
          assertThat(words).containsExactly("c", "ddd", "ee");
          assertThat(words.setAll(Set.of())).isSameAs(words).isEmpty();
        });
  }

  @Allows(Operation.APPEND)
  interface Log extends Iterable<Integer> {
    void setAll(Integer... entries);

    Collection<Number> toList();
  }

  @Test
  void setAllIsOneEditAndSoOnlyItsDifferenceCounts() {
    List<Change<Integer>> heard = new ArrayList<>();
    Log log = factory(Log.class).afterChange(heard::add).copyOf(List.of(1));

    log.setAll(1, 2, 3);

    assertThatThrownBy(() -> log.setAll(2, 3)).isInstanceOf(UnsupportedOperationException.class);
    assertThat(log.toList()).containsExactly(1, 2, 3);
    assertThat(heard).hasSize(1);
    assertThat(heard.get(0).added()).containsExactly(2, 3);
    assertThat(heard.get(0).removed()).isEmpty();
  }

  interface Readings extends Iterable<Long> {
    void setAll(long... readings);
  }

  @Test
  void setAllTakesAnArrayOfPrimitives() {
    Readings readings = DelegatingCollection.copyOf(Readings.class, List.of(1L));
    readings.setAll(2, 3);
    assertThat(readings).containsExactly(2L, 3L);
  }

  @Test
  void toListIsAnUnmodifiableCopy() {
    onEveryKind(
        words -> {
          List<String> copy = words.toList();
          words.set(0, "c");
          assertThat(copy).isUnmodifiable().isNotInstanceOf(Words.class).containsExactly("a", "bb");
        });
  }

  interface Animal {}

  record ToList() implements Animal {}

  interface Animals extends Iterable<Animal> {
    Optional<ToList> toList();
  }

  @Test
  void aSubtypeOfThatNameKeepsItsLookUp() {
    assertThat(DelegatingCollection.copyOf(Animals.class, List.of(new ToList())).toList())
        .contains(new ToList());
  }

  interface Faulty extends Iterable<String> {
    void setAll(String word);

    void setAll(List<Integer> numbers);

    boolean setAll(String[] words);

    Set<String> toList();

    List<String> toList(int most);
  }

  @Test
  void otherSignaturesAreRefused() {
    assertRefused(
        Faulty.class,
        "setAll(List): setAll takes one Iterable or array of String.",
        "setAll(String): setAll takes one Iterable or array of String.",
        "setAll(String[]): cannot return boolean. Declare void.",
        "toList(): cannot return Set<String>. Declare List<String>.",
        "toList(int): toList takes no arguments. Remove them.");
  }
}
