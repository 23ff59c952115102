package dev.listsmith.query.finder;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.table.HashIndex;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Runs a finder with one plain equality straight from its hash index, when that is built and the
 * argument needs no conversion. In every other case it runs the finder as usual.
 */
public final class EqualityFinder {
  private final Finder finder;
  private final IndexSpec spec;
  private final Answer answer;
  private final boolean returnsSelf;

  /** The class of the arguments that are their own keys. */
  private final Class<?> keyClass;

  EqualityFinder(Finder finder, IndexSpec spec, Answer answer, boolean returnsSelf) {
    this.finder = finder;
    this.spec = spec;
    this.answer = answer;
    this.returnsSelf = returnsSelf;
    Class<?> type = finder.plan().filter().leaves().get(0).path().type().boxed();
    this.keyClass = keyClassOf(type);
  }

  private static Class<?> keyClassOf(Class<?> type) {
    if (Number.class.isAssignableFrom(type)) {
      return Integer.class;
    }
    return CharSequence.class.isAssignableFrom(type) ? String.class : type;
  }

  /** Null unless the query can be run this way. */
  public static @Nullable EqualityFinder of(Query query) {
    return query instanceof Finder finder ? finder.byKey() : null;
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

  /** For a handful of elements, comparing keys is over before a plan has bound its arguments. */
  private @Nullable Object withoutIndex(Source source, @Nullable Object key) {
    Table table = source.indexedTable();
    if (table == null
        || key == null
        || key.getClass() != keyClass
        || !answer.isSingle()
        || table.mayIndex(spec)) {
      return finder.run(source, new Object[] {key});
    }
    try {
      for (int position = 0; position < table.size(); position++) {
        if (key.equals(spec.keyOf(table.get(position)))) {
          return answer.ofFirst(table.get(position), finder);
        }
      }
    } catch (Mismatch unreadable) {
      throw Query.refusal(finder.toString(), unreadable);
    }
    return answer.ofFirst(null, finder);
  }

  private @Nullable Index indexOf(Source source) {
    Table table = source.indexedTable();
    return table == null ? null : table.builtIndex(spec);
  }

  private @Nullable Object shape(HashIndex index, int slot, Source source) {
    if (answer.isSingle()) {
      return answer.ofFirst(index.first(slot), finder);
    } else if (answer != Answer.MANY) {
      return answer.ofCount(index.count(slot));
    }
    return returnsSelf ? source.derive(index.all(slot)) : finder.shape(index.all(slot), source);
  }
}
