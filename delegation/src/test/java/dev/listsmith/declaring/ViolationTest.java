package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ViolationTest {
  private final Archive books = DelegatingCollection.copyOf(Archive.class, List.of(A, B));

  @Test
  void itGivesTheRuleTheElementAndItsPlaceInABulk() {
    InvariantViolationException first = violation(() -> books.addAll(List.of(X, C)));
    assertThat(first.rule()).isEqualTo("a book has a title");
    assertThat(first.element()).isEqualTo(X);
    assertThat(first.position()).hasValue(0);
    assertThat(violation(() -> books.addAll(List.of(C, X))).position()).hasValue(1);
    assertThat(violation(() -> books.add(X)).position()).isEmpty();
  }

  @Test
  void aRuleOfTheWholeHasAnElementOnlyIfOneWasAddedOrRemoved() {
    assertThat(violation(() -> books.remove(A)).element()).isEqualTo(A);
    assertThat(violation(books::clear).element()).isNull();
  }

  @Test
  void itIsSerializedWithoutTheElement() throws Exception {
    InvariantViolationException read = Streams.roundTrip(violation(() -> books.add(X)));
    assertThat(read.rule()).isEqualTo("a book has a title");
    assertThat(read.element()).isNull();
  }

  record Printed(int id, Supplier<String> text) {
    @Override
    public String toString() {
      return text.get();
    }
  }

  interface Prints extends List<Printed> {
    @Invariant
    default boolean fits() {
      return size() < 3;
    }
  }

  @Test
  void aHugeElementHolderOrRuleIsCutInTheMessageOnly() {
    String huge = "x" + "\uD83D\uDCDA".repeat(5_000_000);
    for (InvariantViolationException each : refusalsOf(() -> huge, huge)) {
      assertThat(each.getMessage().length()).isLessThan(4_000);
      assertThat(each.getMessage()).contains("x\uD83D\uDCDA", "\uD83D\uDCDA...");
      assertThat(String.valueOf(each.element()).length()).isEqualTo(huge.length());
    }
    assertThat(refusalsOf(() -> "", huge).get(0).rule().length()).isEqualTo(huge.length());
  }

  @Test
  void anElementThatCannotBePrintedDoesNotHideTheViolation() {
    for (InvariantViolationException each : refusalsOf(ViolationTest::overflow, "positive")) {
      assertThat(each).hasMessageContaining("Printed (its toString threw StackOverflowError)");
    }
    assertThat(refusalsOf(() -> null, "positive").get(0))
        .hasMessage("Prints: the rule \"positive\" is broken by null.");
  }

  @Test
  @SuppressWarnings("unchecked") // to get an element of another class in
  void norThatItIsOfAnotherClass() {
    List<Object> polluted = (List<Object>) (List<?>) books;
    assertThat(catchThrowable(() -> polluted.add(new Printed(1, ViolationTest::overflow))))
        .isInstanceOf(ClassCastException.class)
        .hasMessageStartingWith("Archive holds Book, not ");
  }

  private static String overflow() {
    throw new StackOverflowError();
  }

  /** By a rule of the element, a key, and a rule of the whole. */
  private static List<InvariantViolationException> refusalsOf(Supplier<String> text, String rule) {
    Prints prints =
        DelegatingCollection.factory(Prints.class)
            .require(printed -> printed.id() > 0, rule)
            .unique("id")
            .copyOf(List.of(new Printed(1, text), new Printed(2, text)));
    return Stream.of(0, 1, 3)
        .map(id -> violation(() -> prints.add(new Printed(id, text))))
        .toList();
  }

  private static InvariantViolationException violation(ThrowingCallable change) {
    return (InvariantViolationException) catchThrowable(change);
  }
}
