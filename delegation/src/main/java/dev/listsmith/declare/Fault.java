package dev.listsmith.declare;

import dev.listsmith.query.message.Suggestion;

/**
 * One mistake in a declared type, or in a factory's settings.
 *
 * @param reason what was found, and what to do about it
 * @param suggestion what a misspelt word may have been meant to be
 */
public record Fault(Place place, String reason, Suggestion suggestion) {
  /** The fault as users read it, from the compiler and in an exception alike. */
  public String message() {
    return place.label() + ": " + reason + suggestion.sentence();
  }
}
