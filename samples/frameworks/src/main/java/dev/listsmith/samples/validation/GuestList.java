package dev.listsmith.samples.validation;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import java.util.Set;

/** Takes only guests that a validator accepts, by whatever route they come. */
@Unique(value = "email", ignoreCase = true)
public abstract class GuestList implements DelegatingCollection<Guest, GuestList> {
  private final Validator validator;

  GuestList(Validator validator) {
    this.validator = validator;
  }

  public static GuestList checkedBy(Validator validator) {
    return DelegatingCollection.factory(GuestList.class).arguments(validator).create();
  }

  /** A void rule throws its own exception, and this one lists every failed constraint. */
  @Invariant("a guest is valid")
  void validate(Guest guest) {
    Set<ConstraintViolation<Guest>> violations = validator.validate(guest);
    if (!violations.isEmpty()) {
      throw new ConstraintViolationException(violations);
    }
  }

  public abstract GuestList findByAgeGreaterThan(int age);
}
