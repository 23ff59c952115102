package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementMatcher;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.jit.BoundedCache;
import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import org.jspecify.annotations.Nullable;

/**
 * A filter resolved against the class of an element, for a condition that is used as a predicate.
 * Conditions of one shape share it, so that each need not resolve its paths, and so that together
 * they earn a {@linkplain BusyFilter test of their own}.
 */
public final class ClassFilter extends Warming<ElementMatcher> {
  private static final int MOST_FOR_A_CLASS = 64;
  private static final int MOST_LEAVES_KEPT = 64;

  private static final PerClass<BoundedCache<Filter, ClassFilter>> KNOWN =
      new PerClass<>(type -> new BoundedCache<>(MOST_FOR_A_CLASS));

  private final ResolvedFilter resolved;

  private ClassFilter(Filter filter, Class<?> type) {
    super(Threshold.ELEMENTS_READ);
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
    ElementMatcher own = ownFor(1);
    return own != null ? own.test(element, matchers) : resolved.root().test(element, matchers);
  }

  @Override
  protected ElementMatcher makeOwn(Copier copier) {
    return BusyFilter.test(resolved.root(), copier);
  }
}
