package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of {@code In}. On a collection or an array, a value that the property itself could
 * have, null included, is compared with the whole. Any other is compared with each member.
 */
final class Membership implements Meaning {
  /** More whole numbers than this are found sooner in a hash set. */
  private static final int MOST_IN_A_ROW = 16;

  @Override
  public Binder binder(TypeRef property, boolean ignoreCase) {
    Class<?> type = property.boxed();
    if (Numbers.isWhole(type)) {
      return (first, last) -> first instanceof Collection<?> many ? wholes(many.toArray()) : null;
    } else if (Equality.isOwnKey(type) && !ignoreCase) {
      return (first, last) -> first instanceof Collection<?> many ? ownKeys(many, type) : null;
    } else if (Values.isMany(type)) {
      return membersBinder(Objects.requireNonNull(property.content()), ignoreCase);
    }
    return Binder.NONE;
  }

  /** No number, text or constant can be taken for a whole collection. */
  private Binder membersBinder(TypeRef member, boolean ignoreCase) {
    if (Values.isMany(member.raw())) {
      return Binder.NONE;
    }
    Binder ofMember = binder(member, ignoreCase);
    return (first, last) -> {
      Matcher matcher = ofMember.bind(first, last);
      return matcher == null ? null : new Containment.Holding(matcher);
    };
  }

  private static @Nullable Matcher wholes(@Nullable Object[] members) {
    if (members.length > MOST_IN_A_ROW) {
      return null;
    }
    long[] values = new long[members.length];
    long sieve = 0;
    for (int i = 0; i < values.length; i++) {
      if (!NumberMatchers.isWhole(members[i])) {
        return null;
      }
      values[i] = NumberMatchers.whole(members[i]);
      sieve |= OneOfWholes.bitOf(values[i]);
    }
    return new OneOfWholes(values, sieve);
  }

  private static @Nullable Matcher ownKeys(Collection<?> members, Class<?> type) {
    Set<@Nullable Object> keys = new HashSet<>();
    for (Object member : members) {
      if (!type.isInstance(member)) {
        return null;
      }
      keys.add(member);
    }
    return new Matchers.OneOf(keys, false);
  }

  @Override
  public Matcher matcher(Operands operands) {
    Object many = operands.raw(0);
    if (many == null || !(many instanceof Iterable<?> || many.getClass().isArray())) {
      throw operands.needs("a collection or an array", many);
    }
    List<@Nullable Object> values = Values.listOf(many);
    if (operands.isOnMany()) {
      return onMany(values, operands);
    }
    for (int i = 0; i < values.size(); i++) {
      Object value = Optionals.unwrap(values.get(i));
      values.set(i, value == null ? null : operands.fit(value));
    }
    Matcher direct = operands.bindConverted(values, values);
    return direct != null ? direct : among(values, operands.type(), operands.ignoreCase());
  }

  private static Matcher onMany(List<@Nullable Object> values, Operands operands) {
    List<@Nullable Object> wholes = new ArrayList<>();
    List<Object> members = new ArrayList<>();
    for (Object given : values) {
      Object value = Optionals.unwrap(given);
      Object whole = value == null ? null : Conversion.fitOrNull(value, operands.type());
      if (value == null || whole != null) {
        wholes.add(whole);
      } else if (Values.isMany(value.getClass()) && !operands.memberType().isInstance(value)) {
        wholes.add(operands.fit(value)); // refuses it as the whole that it was meant to be
      } else {
        members.add(operands.fitMember(value));
      }
    }
    boolean ignoreCase = operands.ignoreCase();
    Matcher whole = among(wholes, operands.type(), ignoreCase);
    if (members.isEmpty()) {
      return whole;
    }
    Matcher member = among(members, operands.memberType(), ignoreCase);
    return wholes.isEmpty() ? new Containment.Holding(member) : wholeOrMember(whole, member);
  }

  /** Matches a collection or an array that passes one test, or has a member that passes another. */
  static Matcher wholeOrMember(Matcher whole, Matcher member) {
    Matcher holding = new Containment.Holding(member);
    return value -> holding.test(value) || whole.test(value);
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
    Matchers.OneOf byKey = new Matchers.OneOf(keys, ignoreCase);
    return others.isEmpty() ? byKey : new OneOfNumbers(others, byKey);
  }

  /** A few whole numbers. Each sets one bit of a sieve, which turns most other values away. */
  private static final class OneOfWholes implements Matcher.OfWhole {
    private final long[] values;
    private final long sieve;

    OneOfWholes(long[] values, long sieve) {
      this.values = values;
      this.sieve = sieve;
    }

    static long bitOf(long value) {
      return 1L << ((value * 0x9E3779B97F4A7C15L) >>> 58);
    }

    @Override
    public boolean testWhole(long value) {
      if ((sieve & bitOf(value)) != 0) {
        for (long each : values) {
          if (each == value) {
            return true;
          }
        }
      }
      return false;
    }

    @Override
    public boolean test(@Nullable Object value) {
      return value != null && testWhole(((Number) value).longValue());
    }

    @Override
    public Collection<@Nullable Object> keys() {
      Set<@Nullable Object> keys = new HashSet<>();
      for (long value : values) {
        keys.add(Numbers.canonical(value));
      }
      return keys;
    }
  }
}
