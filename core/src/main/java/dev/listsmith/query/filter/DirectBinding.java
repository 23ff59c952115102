package dev.listsmith.query.filter;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds arguments that need no conversion. It is made of records, so where it is a constant the JIT
 * sees through it to the constructor of each matcher.
 */
public sealed interface DirectBinding {
  /** Puts each condition's matcher in its slot. False if some argument must be converted first. */
  boolean bind(@Nullable Object[] arguments, Matcher[] matchers);

  /** The binding of all the conditions of a filter. */
  static DirectBinding of(List<? extends DirectBinding> parts) {
    int half = parts.size() / 2;
    if (half == 0) {
      return parts.isEmpty() ? new Nothing() : parts.get(0);
    }
    return new Both(of(parts.subList(0, half)), of(parts.subList(half, parts.size())));
  }

  /** That of one condition. */
  record One(Meaning.Binder binder, int slot, int first, int arity) implements DirectBinding {
    /** The condition's matcher, or null if an argument must be converted first. */
    public @Nullable Matcher matcher(@Nullable Object[] arguments) {
      return arity == 0
          ? binder.bind(null, null)
          : binder.bind(arguments[first], arguments[first + arity - 1]);
    }

    @Override
    public boolean bind(@Nullable Object[] arguments, Matcher[] matchers) {
      Matcher matcher = matcher(arguments);
      if (matcher == null) {
        return false;
      }
      matchers[slot] = matcher;
      return true;
    }
  }

  /** Two, one after the other. */
  record Both(DirectBinding first, DirectBinding second) implements DirectBinding {
    @Override
    public boolean bind(@Nullable Object[] arguments, Matcher[] matchers) {
      return first.bind(arguments, matchers) && second.bind(arguments, matchers);
    }
  }

  /** That of a filter without conditions. */
  record Nothing() implements DirectBinding {
    @Override
    public boolean bind(@Nullable Object[] arguments, Matcher[] matchers) {
      return true;
    }
  }
}
