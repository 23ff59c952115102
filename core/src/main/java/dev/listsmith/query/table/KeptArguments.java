package dev.listsmith.query.table;

import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.value.Values;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which arguments a tally may hold on to. They may come from outside, so they must be
 * small, and the caller must not be able to change them afterwards.
 */
final class KeptArguments {
  private static final int LONGEST_TEXT = 256;
  private static final int MOST_BITS = 512;
  private static final int MOST_MEMBERS = 64;

  private KeptArguments() {}

  /** Adds the arguments of one condition to a list. False if any of them may not be kept. */
  static boolean copy(Node.Leaf leaf, @Nullable Object[] arguments, List<@Nullable Object> into) {
    for (int i = 0; i < leaf.clause().arity(); i++) {
      Object argument = Optionals.unwrap(arguments[leaf.firstArgument() + i]);
      if (leaf.clause().operator() == Operator.IN && argument != null && hasFewMembers(argument)) {
        List<@Nullable Object> members = Values.listOf(argument);
        if (!members.stream().allMatch(KeptArguments::isSmallConstant)) {
          return false;
        }
        into.add(members);
      } else if (isSmallConstant(argument)) {
        into.add(argument);
      } else {
        return false;
      }
    }
    return true;
  }

  private static boolean hasFewMembers(Object argument) {
    return argument instanceof Collection<?> many
        ? many.size() <= MOST_MEMBERS
        : argument.getClass().isArray() && Array.getLength(argument) <= MOST_MEMBERS;
  }

  private static boolean isSmallConstant(@Nullable Object value) {
    if (value == null) {
      return true;
    } else if (!Values.isOrderedConstant(value.getClass())) {
      return false;
    } else if (value instanceof String text) {
      return text.length() <= LONGEST_TEXT;
    }
    Object digits = value instanceof BigDecimal decimal ? decimal.unscaledValue() : value;
    return !(digits instanceof BigInteger whole) || whole.bitLength() <= MOST_BITS;
  }
}
