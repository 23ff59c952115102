package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementMatcher;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.property.MemberSearch;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/**
 * Makes the test of a busy filter. Each condition, and each And or Or between two, gets {@linkplain
 * Warming its own copy} of a class. The JIT then sees one accessor and one kind of matcher in each,
 * and compiles the whole as if it had been written by hand.
 */
final class BusyFilter {
  /** The JIT would not inline a larger test, and a filter from outside may be of any size. */
  private static final int MOST_LEAVES = 16;

  /** The constant of a {@link BranchTemplate}: both parts must pass, or either. */
  record Pair(boolean both, ElementMatcher first, ElementMatcher second) {}

  /** The constant of a {@link MembersTemplate}: some member must pass, or none. */
  record Members(MethodHandle collection, ElementMatcher each, boolean negated) {}

  private final Warming.Copier copier;

  private BusyFilter(Warming.Copier copier) {
    this.copier = copier;
  }

  /** A test that gives the same answers as the filter, to be held as a constant. */
  static ElementMatcher test(Node filter, Warming.Copier copier) {
    return size(filter) > MOST_LEAVES ? filter : new BusyFilter(copier).copyFor(filter);
  }

  /** An empty branch counts too, since it would take a class to join it to another. */
  private static int size(Node node) {
    int size = 0;
    if (node instanceof Node.Branch branch) {
      for (Node part : branch.parts()) {
        size += size(part);
      }
    }
    return Math.max(1, size);
  }

  private ElementMatcher copyFor(Node node) {
    if (node instanceof Node.Branch branch) {
      return branch.parts().isEmpty() ? branch : joined(branch.all(), branch.parts());
    }
    Node.Leaf leaf = (Node.Leaf) node;
    if (leaf.path().isKnown()) {
      return copier.copy(ElementMatcher.class, LeafTemplate.class, MethodHandles.lookup(), leaf);
    }
    MemberSearch search = leaf.path().members();
    MemberSearch.Halves halves = search == null ? null : search.halves(leaf.path().type());
    return halves == null ? leaf : throughMembers(leaf, halves);
  }

  private ElementMatcher throughMembers(Node.Leaf leaf, MemberSearch.Halves halves) {
    boolean negated = leaf.clause().negated();
    Filter.Clause clause = negated ? leaf.clause().negate() : leaf.clause();
    Members members =
        new Members(
            halves.toCollection().handle().asType(MethodType.genericMethodType(1)),
            copyFor(new Node.Leaf(clause, halves.fromMember(), leaf.slot(), leaf.firstArgument())),
            negated);
    return copier.copy(
        ElementMatcher.class, MembersTemplate.class, MethodHandles.lookup(), members);
  }

  /** Joins by halves, since the JIT inlines only so many calls deep. */
  private ElementMatcher joined(boolean all, List<Node> parts) {
    int half = parts.size() / 2;
    if (half == 0) {
      return copyFor(parts.get(0));
    }
    Pair pair =
        new Pair(
            all,
            joined(all, parts.subList(0, half)),
            joined(all, parts.subList(half, parts.size())));
    return copier.copy(ElementMatcher.class, BranchTemplate.class, MethodHandles.lookup(), pair);
  }
}
