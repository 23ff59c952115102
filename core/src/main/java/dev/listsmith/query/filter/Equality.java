package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The meaning of {@code Equals}. A pattern, a class or a predicate may stand for the value. */
final class Equality implements Meaning {
  @Override
  public Binder binder(TypeRef property, boolean ignoreCase) {
    Class<?> type = property.boxed();
    if (type == String.class) {
      return ignoreCase
          ? (first, last) -> first instanceof String text ? new SameIgnoringCase(text) : null
          : (first, last) -> first instanceof String text ? new SameText(text) : null;
    } else if (type.isEnum()) {
      return (first, last) -> type.isInstance(first) ? new Matchers.Same(first) : null;
    } else if (isOwnKey(type)) {
      return (first, last) -> first != null && type.isInstance(first) ? new SameValue(first) : null;
    }
    return NumberMatchers.equalityOn(type);
  }

  /** Whether each value of the class is its own equality key, so that {@code equals} decides. */
  static boolean isOwnKey(Class<?> type) {
    return type.isRecord()
        ? !CharSequence.class.isAssignableFrom(type)
        : Values.isOrderedConstant(type) && !Number.class.isAssignableFrom(type);
  }

  @Override
  public Matcher matcher(Operands operands) {
    Object expected = operands.raw(0);
    if (expected == null) {
      return Matchers.NULL;
    }
    Class<?> type = operands.type();
    boolean ignoreCase = operands.ignoreCase();
    if (type == Object.class || !type.isInstance(expected)) {
      if (expected instanceof Pattern pattern) {
        return Regex.finding(pattern, ignoreCase);
      } else if (expected instanceof Class<?> wanted) {
        Class<?> boxed = TypeRef.box(wanted);
        return value -> Proxies.as(boxed, value) != null;
      } else if (expected instanceof Predicate<?> predicate) {
        return new Matchers.Asking(predicate);
      }
    }
    Object fitted = operands.fit(expected);
    if (!Values.goesByKey(fitted, type)) {
      return Membership.among(List.of(fitted), type, ignoreCase);
    }
    Object key = Values.key(fitted, ignoreCase);
    Matcher direct = operands.bindConverted(key, key);
    if (direct != null) {
      return direct;
    }
    return key instanceof Number number
        ? new NumberMatchers.SameNumber(number)
        : new Matchers.Equal(key, ignoreCase);
  }

  record SameText(String key) implements Matchers.OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return key.equals(value);
    }
  }

  record SameIgnoringCase(String text) implements Matchers.OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return text.equalsIgnoreCase((String) value);
    }

    @Override
    public Object key() {
      return Values.key(text, true);
    }
  }

  /** Asks the value, whose class the JIT knows from the accessor, rather than the key. */
  record SameValue(Object key) implements Matchers.OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && value.equals(key);
    }
  }
}
