package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.OnViolation;
import dev.listsmith.Unique;
import dev.listsmith.bridge.BrokenRule;
import dev.listsmith.busy.Busy;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A type's own exception takes the place of a violation, by every route. */
class OnViolationTest {
  static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused(String rule) {
      super(rule);
    }
  }

  @Unique(rule = "once")
  interface Words extends DelegatingCollection<StringBuilder, Words>, Serializable {
    @Invariant("has letters")
    static boolean hasLetters(StringBuilder word) {
      return !word.isEmpty();
    }

    @Invariant("at most two")
    default boolean isShort() {
      return size() <= 2;
    }

    @OnViolation
    static Refused refuse(InvariantViolationException broken) {
      return broken.rule().equals("at most two") ? null : new Refused(broken.rule());
    }
  }

  interface Louder extends Words {
    @OnViolation
    default RuntimeException shout(InvariantViolationException broken) {
      return new Refused(broken.rule() + "!");
    }
  }

  private static final CollectionFactory<StringBuilder, Words> WORDS =
      DelegatingCollection.factory(Words.class);

  private static List<StringBuilder> words(String... words) {
    return new ArrayList<>(Stream.of(words).map(StringBuilder::new).toList());
  }

  @Test
  void itServesEveryRuleAndRoute() {
    Busy.coldAndThenBusy(
        () -> {
          for (Words list :
              List.of(
                  WORDS.copyOf(words("a")),
                  WORDS.wrap(words("a")),
                  WORDS.threadSafe().copyOf(words("a")))) {
            assertThatThrownBy(() -> list.add(new StringBuilder()))
                .isInstanceOf(Refused.class)
                .hasMessage("has letters");
            assertThatThrownBy(() -> list.listIterator().add(new StringBuilder("a")))
                .hasMessage("once");
            assertThatThrownBy(() -> list.edit(draft -> draft.addAll(words("a"))))
                .hasMessage("once");
            assertThatThrownBy(() -> list.plus(words("a"))).hasMessage("once");
            assertThat(list).hasSize(1);
          }
          assertThatThrownBy(() -> WORDS.wrap(words("a", "a"))).hasMessage("once");
          assertThatThrownBy(() -> WORDS.require(word -> false, "never").copyOf(words("a")))
              .hasMessage("never");
        });
  }

  @Test
  void nullMeansTheViolationAndASubtypesMethodWins() {
    assertThatThrownBy(() -> WORDS.copyOf(words("a", "b", "c")))
        .isInstanceOf(InvariantViolationException.class);
    assertThatThrownBy(() -> DelegatingCollection.copyOf(Louder.class, words("a", "b", "c")))
        .hasMessage("at most two!");
  }

  /** As Kotlin's data classes and Lombok's values are. */
  static final class Alike extends RuntimeException {
    private static final long serialVersionUID = 1;

    @Override
    public boolean equals(Object other) {
      return other instanceof Alike;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  interface Terse extends Words {
    @OnViolation
    static RuntimeException refuseAlike(InvariantViolationException broken) {
      throw new Alike();
    }
  }

  @Test
  void eachExceptionLeadsBackToItsOwnRuleAndPositionEvenIfItEqualsAnother() {
    Throwable first = catchThrowable(() -> DelegatingCollection.copyOf(Terse.class, words("")));
    Throwable second =
        catchThrowable(() -> DelegatingCollection.copyOf(Terse.class, words("a", "a")));

    assertThat(BrokenRule.behind(first))
        .isEqualTo(new BrokenRule("has letters", OptionalInt.of(0)));
    assertThat(BrokenRule.behind(second)).isEqualTo(new BrokenRule("once", OptionalInt.of(1)));
    assertThat(BrokenRule.behind(new Alike())).isNull();
  }

  @Test
  void violationsDoesNotCallIt() {
    assertThat(WORDS.violations(words("a", "", "a")))
        .allMatch(fault -> fault.getCause() == null)
        .extracting(InvariantViolationException::rule)
        .containsExactly("has letters", "once");
  }

  @Test
  void deserializingKeepsItsOwnException() {
    Words list = WORDS.copyOf(words("a", "b"));
    list.get(1).replace(0, 1, "a");

    assertThatThrownBy(() -> Streams.read(Streams.write(list)))
        .isInstanceOf(InvalidObjectException.class)
        .hasCauseInstanceOf(Refused.class);
  }
}
