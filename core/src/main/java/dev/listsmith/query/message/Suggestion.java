package dev.listsmith.query.message;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * What to write in place of a word that was not understood. Whoever finds the word knows only what
 * it resembles; whoever knows the whole query then keeps the candidates that would work in it.
 *
 * @param found the word as it was written
 * @param candidates what it may have been meant to be, the likeliest first
 * @param choices what to list if there is no candidate
 */
public record Suggestion(String found, List<String> candidates, List<String> choices) {
  public static final Suggestion NONE = new Suggestion("", List.of(), List.of());

  /** Offers the choices that the word resembles, or else lists them all. */
  public static Suggestion among(String found, Collection<String> choices) {
    return new Suggestion(found, Words.near(found, choices), List.copyOf(choices));
  }

  /** Offers some candidates, and nothing if none of them is kept. */
  public static Suggestion of(String found, List<String> candidates) {
    return new Suggestion(found, candidates, List.of());
  }

  /** This suggestion with only the candidates that pass a test. */
  public Suggestion keeping(Predicate<String> works) {
    return new Suggestion(found, candidates.stream().filter(works).toList(), choices);
  }

  /** The end of a message, with a space before it; empty if there is nothing to offer. */
  public String sentence() {
    return candidates.isEmpty() ? Words.chooseFrom(choices) : Words.didYouMean(candidates.get(0));
  }
}
