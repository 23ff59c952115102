package dev.listsmith.query.filter;

import dev.listsmith.query.property.MemberSearch;
import dev.listsmith.query.property.Path;
import java.util.List;

/** A filter resolved against an element type. A call supplies one matcher for each leaf. */
public sealed interface Node extends ElementMatcher {

  /**
   * A clause and its property.
   *
   * @param slot the place of its matcher
   * @param firstArgument the place of its first argument
   */
  record Leaf(Filter.Clause clause, Path path, int slot, int firstArgument) implements Node {
    @Override
    public boolean test(Object element, Matcher[] matchers) {
      MemberSearch members = path.members();
      if (members != null) {
        MemberSearch.Outcome outcome = members.run(element, matchers[slot]::test);
        return outcome
            == (clause.negated() ? MemberSearch.Outcome.FAILED : MemberSearch.Outcome.PASSED);
      }
      Object value = path.read(element);
      return value != Path.ABSENT && matchers[slot].test(value) != clause.negated();
    }
  }

  /** All of its parts, or any of them. */
  record Branch(boolean all, List<Node> parts) implements Node {
    @Override
    public boolean test(Object element, Matcher[] matchers) {
      for (int i = 0; i < parts.size(); i++) {
        if (parts.get(i).test(element, matchers) != all) {
          return !all;
        }
      }
      return all;
    }
  }
}
