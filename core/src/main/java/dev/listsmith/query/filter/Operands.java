package dev.listsmith.query.filter;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arguments of one clause in one call, as an operator asks for them. */
final class Operands {
  private final Filter.Clause clause;
  private final TypeRef type;
  private final @Nullable Object[] arguments;
  private final int first;

  Operands(Filter.Clause clause, TypeRef type, @Nullable Object[] arguments, int first) {
    this.clause = clause;
    this.type = type;
    this.arguments = arguments;
    this.first = first;
  }

  boolean ignoreCase() {
    return clause.ignoreCase();
  }

  /** The boxed class of the property. */
  Class<?> type() {
    return type.boxed();
  }

  boolean isOnMany() {
    return Values.isMany(type.raw());
  }

  @Nullable Object raw(int index) {
    return Optionals.unwrap(arguments[first + index]);
  }

  Object required(int index) {
    Object argument = raw(index);
    if (argument == null) {
      throw needs("an argument", null);
    }
    return argument;
  }

  /** An argument, or a member of one, in a form that can be compared with the property's values. */
  Object fit(Object value) {
    Object fitted = Conversion.fitOrNull(value, type());
    if (fitted == null) {
      throw unfit(value, type(), clause.path());
    }
    return fitted;
  }

  /** The boxed class of the members of the collection that the property is. */
  Class<?> memberType() {
    return Objects.requireNonNull(type.content()).boxed();
  }

  /** The argument, in a form that can be compared with those members. */
  @Nullable Object member() {
    Object member = raw(0);
    return member == null ? null : fitMember(member);
  }

  /** As {@link #fit}, for a value that is compared with those members. */
  Object fitMember(Object member) {
    Object fitted = Conversion.fitOrNull(member, memberType());
    if (fitted == null) {
      throw unfit(member, memberType(), "a member of " + clause.path());
    }
    return fitted;
  }

  private Mismatch unfit(Object value, Class<?> expected, String place) {
    return new Mismatch(
        Conversion.whyUnfit(value, expected, place)
            + OperatorHints.forArgument(clause, type, raw(0)));
  }

  /**
   * An argument as the bound of a range: its equality key, if that compares as the argument does.
   */
  Object bound(int index) {
    Object bound = Conversion.fitBound(required(index), type(), clause.path());
    return Values.goesByKey(bound, type()) ? Values.key(bound, ignoreCase()) : bound;
  }

  /** The argument as text. */
  String text() {
    Object argument = required(0);
    if (!(argument instanceof CharSequence || argument instanceof Character)) {
      throw needs("text", argument);
    }
    return argument.toString();
  }

  /** What the operator's binder makes of arguments that have been converted; perhaps null. */
  @Nullable Matcher bindConverted(Object first, Object last) {
    return clause.operator().binder(type, ignoreCase()).bind(first, last);
  }

  Mismatch needs(String what, @Nullable Object found) {
    return new Mismatch(
        clause.operator().spelling()
            + " needs "
            + what
            + " for "
            + clause.path()
            + ", found "
            + Values.describe(found)
            + ".");
  }
}
