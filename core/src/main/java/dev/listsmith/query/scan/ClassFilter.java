package dev.listsmith.query.scan;

import dev.listsmith.query.filter.ElementTest;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.runtime.BoundedCache;
import dev.listsmith.query.runtime.PerClass;
import org.jspecify.annotations.Nullable;

/**
 * A filter resolved against the class of an element, for a condition that is used as a predicate.
 * Conditions of one shape share it, so that each need not resolve its paths, and so that together
 * they earn a {@linkplain Specialised test of their own}.
 */
public final class ClassFilter {
  private static final int MOST_FOR_A_CLASS = 64;
  private static final int MOST_LEAVES_KEPT = 64;
  private static final int TESTS_UNTIL_BUSY = 20_000;
  private static final PerClass<BoundedCache<Filter, ClassFilter>> KNOWN =
      new PerClass<>(type -> new BoundedCache<>(MOST_FOR_A_CLASS));

  private final ResolvedFilter resolved;

  // Racing readers may lose a count, which delays the test, or make a second test.
  private int tests;
  private @Nullable ElementTest own;

  private ClassFilter(Filter filter, Class<?> type) {
    this.resolved = new ResolvedFilter(filter, Schema.forText(TypeRef.of(type), false));
  }

  public static ClassFilter of(Filter filter, Class<?> type) {
    BoundedCache<Filter, ClassFilter> cache = KNOWN.get(type);
    ClassFilter known = cache.get(filter);
    if (known != null) {
      return known;
    }
    ClassFilter made = new ClassFilter(filter, type);
    return made.resolved.leaves().size() > MOST_LEAVES_KEPT ? made : cache.put(filter, made);
  }

  public Matcher[] bind(@Nullable Object[] arguments) {
    return resolved.bind(arguments);
  }

  public boolean test(Object element, Matcher[] matchers) {
    ElementTest known = own;
    if (known != null) {
      return known.test(element, matchers);
    } else if (++tests >= TESTS_UNTIL_BUSY) {
      own = Specialised.test(resolved.root());
    }
    return resolved.root().test(element, matchers);
  }
}
