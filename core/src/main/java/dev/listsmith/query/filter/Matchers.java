package dev.listsmith.query.filter;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The matchers that the operators are made of. */
final class Matchers {
  static final Matcher NULL = new Same(null);
  static final Matcher EMPTY = Matchers::isEmpty;
  static final Matcher NOTHING = new OneOf(Set.of(), false);

  private Matchers() {}

  static Matcher equalTo(Operands operands) {
    Object expected = operands.raw(0);
    if (expected == null) {
      return NULL;
    }
    Class<?> type = operands.type();
    if (type == Object.class || !type.isInstance(expected)) {
      if (expected instanceof Pattern pattern) {
        return finding(pattern, operands.ignoreCase());
      } else if (expected instanceof Class<?> wanted) {
        Class<?> boxed = TypeRef.box(wanted);
        return value -> Proxies.as(boxed, value) != null;
      } else if (expected instanceof Predicate<?> predicate) {
        return new Asking(predicate);
      }
    }
    Object fitted = operands.fit(expected);
    if (!Values.goesByKey(fitted, type)) {
      return among(List.of(fitted), type, operands.ignoreCase());
    }
    Object key = Values.key(fitted, operands.ignoreCase());
    if (key instanceof Number number) {
      return NumberMatchers.equalTo(number, type);
    } else if (type == String.class) {
      return operands.ignoreCase()
          ? new SameIgnoringCase((String) key)
          : new SameText((String) key);
    }
    return key instanceof Enum<?> ? new Same(key) : new Equal(key, operands.ignoreCase());
  }

  static Matcher oneOf(Operands operands) {
    Object many = operands.raw(0);
    if (many == null || !(many instanceof Iterable<?> || many.getClass().isArray())) {
      throw operands.needs("a collection or an array", many);
    }
    List<@Nullable Object> values = Values.listOf(many);
    for (int i = 0; i < values.size(); i++) {
      Object value = Optionals.unwrap(values.get(i));
      values.set(i, value == null ? null : operands.fit(value));
    }
    return among(values, operands.type(), operands.ignoreCase());
  }

  /** Matches what equals any of some arguments that have been fitted to the type. */
  static Matcher among(List<? extends @Nullable Object> values, Class<?> type, boolean ignoreCase) {
    Set<@Nullable Object> keys = new HashSet<>();
    List<Number> others = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Number number && !Values.goesByKey(number, type)) {
        others.add(number);
      } else {
        keys.add(value == null ? null : Values.key(value, ignoreCase));
      }
    }
    OneOf byKey = new OneOf(keys, ignoreCase);
    return others.isEmpty() ? byKey : new OneOfNumbers(others, byKey);
  }

  static Matcher containing(Operands operands) {
    if (operands.isOnMany()) {
      Object member = operands.member();
      boolean ignoreCase = operands.ignoreCase();
      if (member == null) {
        return new Holding(NULL);
      }
      return new Holding(
          Values.goesByKey(member, operands.memberType())
              ? new Equal(Values.key(member, ignoreCase), ignoreCase)
              : among(List.of(member), operands.memberType(), ignoreCase));
    } else if (operands.type() == Object.class) {
      operands.required(0); // of any type, since the values may turn out to be collections
      return NOTHING;
    }
    return operands.onText(String::contains);
  }

  static Matcher matching(Operands operands) {
    Object regex = operands.required(0);
    if (regex instanceof Pattern pattern) {
      return finding(pattern, operands.ignoreCase());
    } else if (!(regex instanceof CharSequence)) {
      throw operands.needs("a String or a Pattern", regex);
    }
    try {
      return new Text(
          withCase(Pattern.compile(regex.toString()), operands.ignoreCase()).asMatchPredicate(),
          false);
    } catch (PatternSyntaxException e) {
      throw new Mismatch(
          Words.quote(regex.toString())
              + " is not a regular expression: "
              + Words.shorten(e.getDescription())
              + ".");
    }
  }

  private static Matcher finding(Pattern pattern, boolean ignoreCase) {
    return new Text(withCase(pattern, ignoreCase).asPredicate(), false);
  }

  private static Pattern withCase(Pattern pattern, boolean ignoreCase) {
    return ignoreCase
        ? Pattern.compile(
            pattern.pattern(), pattern.flags() | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        : pattern;
  }

  private static boolean isEmpty(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return text.isEmpty();
    } else if (value instanceof Iterable<?> many) {
      return !many.iterator().hasNext();
    } else if (value instanceof Map<?, ?> map) {
      return map.isEmpty();
    }
    return value != null && Array.getLength(value) == 0;
  }

  /** Matches the values with one equality key. */
  interface OneKey extends Matcher {
    @Override
    @Nullable Object key();

    @Override
    default Collection<@Nullable Object> keys() {
      return Collections.singletonList(key());
    }
  }

  /** Null, an enum constant or a boolean. */
  record Same(@Nullable Object key) implements OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return value == key || (value instanceof Boolean truth && truth.equals(key));
    }
  }

  record SameText(String key) implements OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return key.equals(value);
    }
  }

  record SameIgnoringCase(String key) implements OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return key.equalsIgnoreCase((String) value);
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

  record Prefix(String prefix, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && ((String) Values.key(value, ignoreCase)).startsWith(prefix);
    }

    @Override
    public Range range() {
      return Range.startingWith(prefix);
    }
  }

  record Text(Predicate<String> test, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && test.test((String) Values.key(value.toString(), ignoreCase));
    }
  }

  record Holding(Matcher member) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      if (value != null) {
        for (Object each : value instanceof Iterable<?> many ? many : Values.listOf(value)) {
          if (member.test(each)) {
            return true;
          }
        }
      }
      return false;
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
