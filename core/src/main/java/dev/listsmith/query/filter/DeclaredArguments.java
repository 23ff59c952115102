package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the promise of {@link Parameters#check}: an argument of the declared type is not refused
 * for its type. The check lets a parameter be wider than its property, so a {@code Cat} can arrive
 * through an {@code Animal} parameter at a property that holds only dogs.
 */
final class DeclaredArguments {
  /** For a query that no method declares. */
  static final DeclaredArguments NONE = new DeclaredArguments(List.of());

  private final List<TypeRef> parameters = new ArrayList<>();

  DeclaredArguments(List<TypeRef> parameters) {
    for (TypeRef parameter : parameters) {
      this.parameters.add(parameter.withoutOptional());
    }
  }

  /** Whether a clause's arguments are all of their declared types, and none is misspelt text. */
  boolean cover(Node.Leaf leaf, @Nullable Object[] arguments) {
    if (parameters.isEmpty()) {
      return false;
    }
    Operator operator = leaf.clause().operator();
    TypeRef member = leaf.path().type().content();
    TypeRef wanted =
        operator.comparesMembersOf(leaf.path().type().raw()) && member != null
            ? member
            : leaf.path().type();
    for (int i = leaf.firstArgument(); i < leaf.firstArgument() + operator.arity(); i++) {
      TypeRef declared = parameters.get(i);
      Object argument = Optionals.unwrap(arguments[i]);
      List<@Nullable Object> values = Collections.singletonList(argument);
      TypeRef content = declared.content();
      if (operator == Operator.IN && content != null) {
        if (argument == null || !Values.isMany(argument.getClass())) {
          return false;
        }
        declared = content.withoutOptional();
        values = Values.listOf(argument);
      }
      for (Object value : values) {
        if (!covers(declared, Optionals.unwrap(value), wanted.boxed())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean covers(TypeRef declared, @Nullable Object value, Class<?> wanted) {
    return value == null
        || (declared.boxed().isInstance(value)
            && !(value instanceof CharSequence text && Conversion.isMisspelt(text, wanted)));
  }

  /**
   * The matcher, or one that gives its predicate only values of the type that it was declared with.
   * A {@code Predicate<Long>} may test an {@code int}, and a {@code Predicate<Dog>} any animal.
   */
  Matcher guard(Node.Leaf leaf, Matcher matcher) {
    if (parameters.isEmpty()
        || leaf.clause().operator() != Operator.EQUALS
        || !(matcher instanceof Matchers.Asking || matcher instanceof OpenMatcher)) {
      return matcher;
    }
    TypeRef predicate = parameters.get(leaf.firstArgument()).as(Predicate.class);
    if (predicate == null || predicate.argument(0).accepts(leaf.path().type())) {
      return matcher;
    }
    Class<?> taken = predicate.argument(0).boxed();
    return value -> {
      Object given = value == null ? null : Conversion.restate(value, taken);
      return (value == null || given != null) && matcher.test(given);
    };
  }
}
