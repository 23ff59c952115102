package dev.listsmith.query.finder;

import dev.listsmith.query.message.Mismatch;
import org.jspecify.annotations.Nullable;

/**
 * A name that is an element's lookup key: {@code sitemap}, {@code sitemap!} or {@code sitemap?}.
 */
record LookupCall(Lookups lookups, String name) implements Call {
  static boolean isMarked(String name) {
    return name.endsWith("!") || name.endsWith("?");
  }

  @Nullable Object element(Source source) {
    return lookups.first(
        source, isMarked(name) ? name.substring(0, name.length() - 1) : name, !name.endsWith("!"));
  }

  @Override
  public Object run(Source source, @Nullable Object[] arguments) {
    Object element = element(source);
    if (name.endsWith("?")) {
      return element != null;
    } else if (element == null) {
      throw new Mismatch("no element has exactly that key.");
    }
    return element;
  }

  @Override
  public String explain(Source source, @Nullable Object[] arguments) {
    return "look-up by key";
  }
}
