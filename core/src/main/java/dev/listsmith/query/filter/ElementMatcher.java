package dev.listsmith.query.filter;

/** Says whether an element meets some conditions, given a matcher for each. */
public interface ElementMatcher {
  boolean test(Object element, Matcher[] matchers);
}
