package dev.listsmith.samples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.InvariantViolationException;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class GuestListTest {
  private static final ValidatorFactory VALIDATORS = Validation.buildDefaultValidatorFactory();
  private static final Guest ADULT = new Guest("Adult", "adult@example.org", 18);
  private static final Guest ELDER = new Guest("Elder", "elder@example.org", 80);
  private static final Guest MINOR = new Guest("Minor", "minor@example.org", 17);

  private final GuestList guests = GuestList.checkedBy(VALIDATORS.getValidator());

  @AfterAll
  static void close() {
    VALIDATORS.close();
  }

  @Test
  void aRefusalListsEveryFailedConstraint() {
    assertThatThrownBy(() -> guests.add(new Guest(" ", "nowhere", 17)))
        .isInstanceOfSatisfying(
            ConstraintViolationException.class,
            refusal ->
                assertThat(refusal.getConstraintViolations())
                    .map(violation -> violation.getPropertyPath().toString())
                    .containsExactlyInAnyOrder("name", "email", "age"));
  }

  @Test
  void noRouteLetsAnInvalidGuestIn() {
    guests.add(ADULT);
    List<Runnable> routes =
        List.of(
            () -> guests.addAll(List.of(ELDER, MINOR)),
            () -> guests.set(0, MINOR),
            () -> guests.listIterator().add(MINOR),
            () -> guests.subList(0, 1).add(MINOR),
            () -> guests.edit(draft -> draft.add(MINOR)),
            () -> guests.findByAgeGreaterThan(0).add(MINOR));

    for (Runnable route : routes) {
      assertThatThrownBy(route::run).isInstanceOf(ConstraintViolationException.class);
    }
    assertThat(guests).containsExactly(ADULT);
  }

  @Test
  void theListAddsWhatNoConstraintOnOneGuestCanSay() {
    guests.addAll(List.of(ADULT, ELDER));

    assertThatThrownBy(() -> guests.add(new Guest("Other", "ADULT@example.org", 30)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(guests.findByAgeGreaterThan(18)).containsExactly(ELDER);
  }
}
