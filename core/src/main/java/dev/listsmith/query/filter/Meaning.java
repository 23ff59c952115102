package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.TypeRef;
import org.jspecify.annotations.Nullable;

/**
 * What an operator does: it makes a matcher from its arguments.
 *
 * <p>Most arguments are of the property's own type, and which matcher those get is known before any
 * call. That choice is the {@link #binder}, which is always tried first. Any other argument takes
 * the long way, on which it is checked and converted.
 */
interface Meaning {
  /** Makes the matcher for arguments that need no conversion. */
  interface Binder {
    Binder NONE = new Always(null);

    /**
     * Gives null if the arguments must take the long way, as a predicate of the user's must. A lone
     * argument is both the first and the last; an operator that takes none is given nulls.
     */
    @Nullable Matcher bind(@Nullable Object first, @Nullable Object last);
  }

  /** Gives the same whatever the arguments. */
  record Always(@Nullable Matcher matcher) implements Binder {
    @Override
    public @Nullable Matcher bind(@Nullable Object first, @Nullable Object last) {
      return matcher;
    }
  }

  /** The meaning of an operator that takes no argument. */
  record Fixed(Matcher matcher) implements Meaning {
    @Override
    public Matcher matcher(Operands operands) {
      return matcher;
    }

    @Override
    public Binder binder(TypeRef property, boolean ignoreCase) {
      return new Always(matcher);
    }
  }

  /**
   * The matcher for any arguments.
   *
   * @throws Mismatch if they do not fit
   */
  Matcher matcher(Operands operands);

  /** The binder for a property of a type other than {@code Object}. */
  default Binder binder(TypeRef property, boolean ignoreCase) {
    return Binder.NONE;
  }
}
