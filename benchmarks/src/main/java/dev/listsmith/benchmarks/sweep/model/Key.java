package dev.listsmith.benchmarks.sweep.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The arguments of one call. They are made beforehand, so that neither side pays for making them,
 * and they differ from call to call, so that the JIT cannot fold them into the code.
 *
 * @param <E> the element type
 * @param position that of {@code item}
 * @param item an element of the collection, whose properties the queries ask for
 * @param some five elements of the collection
 * @param codes the codes of those five
 * @param spares three elements that are not in the collection
 * @param all the elements of the collection, as it starts
 */
public record Key<E>(
    int position,
    E item,
    List<E> some,
    Set<Integer> codes,
    List<E> spares,
    List<E> all,
    Set<E> allAsSet,
    Text text) {
  /** Texts that the name of the element matches. Each is a copy, as if it came from a request. */
  public record Text(
      String name,
      String upperName,
      String prefix,
      String upperPrefix,
      String suffix,
      String part,
      String like,
      String regex,
      Pattern pattern,
      String tag,
      Set<String> tags) {
    static Text of(Item item) {
      String name = String.valueOf(item.name().toCharArray());
      int length = Math.min(3, name.length());
      String prefix = name.substring(0, length);
      int middle = (name.length() - length) / 2;
      String part = name.substring(middle, middle + length);
      String regex = Pattern.quote(prefix) + ".*";
      return new Text(
          name,
          name.toUpperCase(Locale.ROOT),
          prefix,
          prefix.toUpperCase(Locale.ROOT),
          name.substring(name.length() - length),
          part,
          "%" + part + "%",
          regex,
          Pattern.compile(Pattern.quote(part) + "\\w"),
          item.tags().isEmpty() ? "river" : item.tags().get(0),
          Set.of("mine", item.tags().isEmpty() ? "river" : item.tags().get(0)));
    }
  }

  public E spare() {
    return spares.get(0);
  }
}
