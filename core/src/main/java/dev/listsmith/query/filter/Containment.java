package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The meaning of {@code Containing}: a member of a collection or an array, or a part of a text. */
final class Containment implements Meaning {

  /** Even a linked list of so few members is quick to read by position. */
  private static final int SHORT_LIST = 16;

  @Override
  public Binder binder(TypeRef property, boolean ignoreCase) {
    if (!Values.isMany(property.raw())) {
      return TextSearch.PART.binder(property, ignoreCase);
    }
    Class<?> member = Objects.requireNonNull(property.content()).boxed();
    if (ignoreCase || !Equality.isOwnKey(member) || property.raw().isArray()) {
      return Binder.NONE;
    }
    return (first, last) ->
        first != null && member.isInstance(first) ? new HoldingKey(first) : null;
  }

  @Override
  public Matcher matcher(Operands operands) {
    if (operands.isOnMany()) {
      Object member = operands.member();
      boolean ignoreCase = operands.ignoreCase();
      if (member == null) {
        return new Holding(Matchers.NULL);
      }
      return new Holding(
          Values.goesByKey(member, operands.memberType())
              ? new Matchers.Equal(Values.key(member, ignoreCase), ignoreCase)
              : Membership.among(List.of(member), operands.memberType(), ignoreCase));
    } else if (operands.type() == Object.class) {
      operands.required(0); // of any type, since the values may turn out to be collections
      return Matchers.NOTHING;
    }
    return TextSearch.PART.matcher(operands);
  }

  record Holding(Matcher member) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      if (value != null) {
        for (Object each : value instanceof Iterable<?> many ? many : Values.membersOf(value)) {
          if (member.test(each)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  /** For members that are their own equality keys. */
  private record HoldingKey(Object key) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      if (value instanceof List<?> list && list.size() <= SHORT_LIST) {
        for (int i = 0; i < list.size(); i++) { // an iterator would be allocated for each element
          if (key.equals(list.get(i))) {
            return true;
          }
        }
      } else if (value != null) {
        for (Object each : (Iterable<?>) value) {
          if (key.equals(each)) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
