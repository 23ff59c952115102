package dev.listsmith.query.finder;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.table.HashIndex;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Runs a finder whose conditions are all case-sensitive equalities straight from their hash index,
 * when that is built and the arguments need no conversion. In every other case it runs the finder
 * as usual.
 */
public final class EqualityFinder {
  private final Finder finder;
  private final IndexSpec spec;
  private final ResultKind resultKind;
  private final boolean returnsSelf;

  /** The class of the arguments that can serve as index keys without conversion. */
  private final Class<?> keyClass;

  /** The same for each argument, where there are several. */
  private final Class<?>[] keyClasses;

  EqualityFinder(Finder finder, IndexSpec spec, ResultKind resultKind, boolean returnsSelf) {
    this.finder = finder;
    this.spec = spec;
    this.resultKind = resultKind;
    this.returnsSelf = returnsSelf;
    this.keyClasses =
        finder.plan().filter().leaves().stream()
            .map(leaf -> keyClassOf(leaf.path().type().boxed()))
            .toArray(Class<?>[]::new);
    this.keyClass = keyClasses[0];
  }

  private static Class<?> keyClassOf(Class<?> type) {
    if (Number.class.isAssignableFrom(type)) {
      return Integer.class;
    }
    return CharSequence.class.isAssignableFrom(type) ? String.class : type;
  }

  /** The quicker way to run a query, or null if the query needs more than one index look-up. */
  public static @Nullable EqualityFinder of(Query query) {
    return query instanceof Finder finder ? finder.asEqualityFinder() : null;
  }

  public @Nullable Object run(Source source, @Nullable Object key) {
    if (key != null && indexOf(source) instanceof HashIndex index) {
      if (key.getClass() == keyClass) {
        return shape(index, index.slotOf(key), source);
      } else if (key instanceof Long whole && keyClass == Integer.class) {
        return shape(index, index.slotOf(Numbers.canonical(whole)), source);
      }
    }
    return withoutIndex(source, key);
  }

  public @Nullable Object run(Source source, int key) {
    if (keyClass == Integer.class && indexOf(source) instanceof HashIndex index) {
      return shape(index, index.slotOf(key), source);
    }
    return withoutIndex(source, key);
  }

  /** Runs with any number of arguments. A finder of several conditions must be run this way. */
  public @Nullable Object runWithAll(Source source, @Nullable Object[] arguments) {
    if (arguments.length != keyClasses.length || !(indexOf(source) instanceof HashIndex index)) {
      return finder.run(source, arguments);
    }
    @Nullable Object[] keys = arguments;
    for (int i = 0; i < keys.length; i++) {
      Object argument = arguments[i];
      if (argument instanceof Long whole && keyClasses[i] == Integer.class) {
        keys = keys == arguments ? arguments.clone() : keys;
        keys[i] = Numbers.canonical(whole);
      } else if (argument == null || argument.getClass() != keyClasses[i]) {
        return finder.run(source, arguments);
      }
    }
    return shape(index, index.slotOf(spec.join(keys)), source);
  }

  /** Searches a tiny table directly, which takes less time than binding the argument for a plan. */
  private @Nullable Object withoutIndex(Source source, @Nullable Object key) {
    Table table = source.indexedTable();
    if (table == null
        || key == null
        || key.getClass() != keyClass
        || !resultKind.isSingle()
        || table.mayIndex(spec)) {
      return finder.run(source, new Object[] {key});
    }
    try {
      for (int position = 0; position < table.size(); position++) {
        if (key.equals(spec.keyOf(table.get(position)))) {
          return resultKind.ofFirst(table.get(position), finder);
        }
      }
    } catch (Mismatch unreadable) {
      throw Refusals.of(finder.toString(), unreadable);
    }
    return resultKind.ofFirst(null, finder);
  }

  private @Nullable Index indexOf(Source source) {
    Table table = source.indexedTable();
    Index index = table == null ? null : table.builtIndex(spec);
    return index != null && index.isExact() ? index : null;
  }

  private @Nullable Object shape(HashIndex index, int slot, Source source) {
    if (resultKind.isSingle()) {
      return resultKind.ofFirst(index.first(slot), finder);
    } else if (resultKind != ResultKind.MANY) {
      return resultKind.ofCount(index.count(slot));
    }
    return returnsSelf ? source.derive(index.all(slot)) : finder.shape(index.all(slot), source);
  }
}
