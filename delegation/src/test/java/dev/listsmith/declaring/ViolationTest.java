package dev.listsmith.declaring;

import static dev.listsmith.declaring.Book.A;
import static dev.listsmith.declaring.Book.B;
import static dev.listsmith.declaring.Book.C;
import static dev.listsmith.declaring.Book.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import java.util.List;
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

  private static InvariantViolationException violation(ThrowingCallable change) {
    return (InvariantViolationException) catchThrowable(change);
  }
}
