package dev.listsmith.rule;

import org.jspecify.annotations.Nullable;

/**
 * Who broke a rule, as far as that is known.
 *
 * @param position where the element stood in the caller's input
 * @param other the element that it clashes with
 * @param advice sentences to end the message with, each after a space
 */
public record Blame(@Nullable Object element, int position, @Nullable Object other, String advice) {
  static Blame on(@Nullable Object element, int position) {
    return new Blame(element, position, null, "");
  }

  public Blame saying(String more) {
    return new Blame(element, position, other, advice + more);
  }
}
