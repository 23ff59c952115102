package dev.listsmith.query.filter;

import dev.listsmith.query.value.Values;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The matchers that take no argument, or that several operators share. */
final class Matchers {
  static final Matcher NULL = new Same(null);

  static final Matcher NOTHING = new OneOf(Set.of(), false);

  private Matchers() {}

  /** Matches the values with one equality key. */
  interface OneKey extends Matcher {
    @Override
    @Nullable Object key();

    @Override
    default Collection<@Nullable Object> keys() {
      return Collections.singletonList(key());
    }
  }

  /** Null, or an enum constant. */
  record Same(@Nullable Object key) implements OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return value == key;
    }
  }

  record Truth(boolean expected) implements OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Boolean truth && truth == expected;
    }

    @Override
    public Object key() {
      return expected;
    }
  }

  record Empty() implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      if (value instanceof String text) {
        return text.isEmpty();
      } else if (value instanceof Collection<?> many) {
        return many.isEmpty();
      } else if (value instanceof CharSequence text) {
        return text.isEmpty();
      } else if (value instanceof Iterable<?> many) {
        return !many.iterator().hasNext();
      } else if (value instanceof Map<?, ?> map) {
        return map.isEmpty();
      }
      return value != null && Array.getLength(value) == 0;
    }
  }

  record Equal(Object key, boolean ignoreCase) implements OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && key.equals(Values.key(value, ignoreCase));
    }
  }

  record OneOf(Set<@Nullable Object> keys, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return !keys.isEmpty() && keys.contains(value == null ? null : Values.key(value, ignoreCase));
    }
  }

  /** Runs the user's code, which is never given a null. */
  record Asking(Predicate<?> predicate) implements Matcher {
    @Override
    @SuppressWarnings("unchecked") // the caller chose the predicate for this property
    public boolean test(@Nullable Object value) {
      return value != null && ((Predicate<Object>) predicate).test(value);
    }
  }
}
