package dev.listsmith.samples.validation;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;

/** Its constraints are all that a {@link GuestList} asks of it. */
public record Guest(@NotBlank String name, @NotBlank @Email String email, @Min(18) int age) {}
