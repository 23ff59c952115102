package dev.listsmith.query.value;

import dev.listsmith.query.message.Mismatch;
import java.text.Collator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The order that a language gives to text. */
public final class Collation {
  private Collation() {}

  /**
   * Replaces each text by a key that compares as the text should. A collator takes long to read a
   * text, and this way it reads each only once.
   */
  public static void replaceByKeys(@Nullable Object[] values, Locale locale, boolean ignoreCase) {
    Collator collator = Collator.getInstance(locale);
    collator.setStrength(ignoreCase ? Collator.SECONDARY : Collator.TERTIARY);
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value instanceof CharSequence) {
        String text = value.toString();
        // A collator knows the cases only of its own language's alphabet.
        values[i] =
            collator.getCollationKey(
                ignoreCase ? text.toUpperCase(locale).toLowerCase(locale) : text);
      } else if (value != null) {
        throw new Mismatch(
            "a collated sort orders only text, found " + Values.describe(value) + ".");
      }
    }
  }
}
