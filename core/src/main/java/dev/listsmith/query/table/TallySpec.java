package dev.listsmith.query.table;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.property.Immutability;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.ReversibleSum;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which tally answers a query: what is measured, and of which elements.
 *
 * <p>The conditions fall in two parts. The <em>equalities</em> that every match must meet divide
 * the elements into groups, so one tally of {@code sumOfPriceByGenre} serves every genre. The
 * arguments of all <em>other conditions</em> are part of the tally's identity: {@code
 * countByYearAfter(2000)} and {@code countByYearAfter(2010)} are two tallies.
 */
public final class TallySpec {
  private final Measure measure;
  private final @Nullable Path measured;
  private final List<Node.Leaf> equalities;
  private final Node otherConditions;
  private final List<Node.Leaf> otherLeaves;

  /** The paths that the user has not promised to leave alone. */
  private final List<Path> unpromised;

  private final boolean possible;
  private final boolean keepsEntries;

  private final String name;

  /** Equal for queries that one tally can serve, such as a declared sum and an average by name. */
  private final String id;

  /**
   * Describes the tally of a query.
   *
   * @param measured the property that is summed, compared or counted per; null for a count
   * @param declaredIndexes paths that are promised not to change
   */
  public TallySpec(
      Measure measure,
      @Nullable Path measured,
      ResolvedFilter filter,
      Set<String> declaredIndexes) {
    List<Node> parts =
        filter.root() instanceof Node.Branch branch && branch.all()
            ? branch.parts()
            : List.of(filter.root());
    List<Path> paths =
        Stream.concat(Stream.ofNullable(measured), filter.leaves().stream().map(Node.Leaf::path))
            .toList();
    this.measure = measure;
    this.measured = measured;
    this.equalities =
        parts.stream().filter(TallySpec::isEquality).map(Node.Leaf.class::cast).toList();
    this.otherConditions =
        new Node.Branch(true, parts.stream().filter(part -> !isEquality(part)).toList());
    this.otherLeaves = filter.leaves().stream().filter(leaf -> !equalities.contains(leaf)).toList();
    this.unpromised =
        paths.stream().filter(path -> !declaredIndexes.contains(path.toString())).toList();
    this.possible =
        paths.stream().allMatch(TallySpec::isTyped)
            && unpromised.stream().allMatch(Path::mayBeFixed);
    this.keepsEntries = measure.needsFirst() || unpromised.size() < paths.size();
    this.name =
        measure.describe(measured)
            + (filter.leaves().isEmpty() ? "" : " where " + shapeOf(filter.root()));
    // Text that names an abstract accessor is refused on some classes, where code is not.
    this.id = paths.stream().allMatch(Path::isKnown) ? name : name + ", by each class";
  }

  private static boolean isTyped(Path path) {
    return path.givesOneValue() && path.type().raw() != Object.class;
  }

  private static boolean isEquality(Node node) {
    return node instanceof Node.Leaf leaf
        && leaf.clause().operator() == Operator.EQUALS
        && !leaf.clause().negated()
        && Values.isKeyedExactly(leaf.path().type().boxed());
  }

  /** The conditions, with each path as its class spells it. */
  private static Filter shapeOf(Node node) {
    if (node instanceof Node.Branch branch) {
      return Filter.join(branch.all(), branch.parts().stream().map(TallySpec::shapeOf).toList());
    }
    Node.Leaf leaf = (Node.Leaf) node;
    Filter.Clause clause = leaf.clause();
    return new Filter.Clause(
        leaf.path().toString(), clause.operator(), clause.negated(), clause.ignoreCase());
  }

  /** Whether the types allow a tally. The elements or the arguments may still rule one out. */
  public boolean isPossible() {
    return possible;
  }

  /**
   * False if the first element alone rules a tally out, as any mutable bean does. Asking this is
   * much cheaper than keeping an account for a tally that can never be built.
   */
  public boolean isPossibleFor(List<Object> elements) {
    try {
      return possible && !elements.isEmpty() && firstUnfixedOn(elements.get(0)) == null;
    } catch (Throwable unreadable) { // if it is the user's, the scan throws it to whoever asks
      return false;
    }
  }

  /** Why the measured property cannot be kept for some elements, in words; null if it can. */
  public @Nullable String whyReadEachTime(List<Object> elements) {
    if (measured == null || !unpromised.contains(measured)) {
      return null;
    }
    String reason =
        measured.mayBeFixed()
            ? elements.stream()
                .map(measured::whyNotFixedOn)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null)
            : measured.whyNotFixed();
    return reason == null ? null : measured + " is read each time: " + reason;
  }

  /** What tells the tally of this call from all others, or null if no tally can answer it. */
  public @Nullable Object identify(Matcher[] matchers, @Nullable Object[] arguments) {
    for (Node.Leaf leaf : equalities) {
      Collection<@Nullable Object> keys = matchers[leaf.slot()].keys();
      if (keys == null || keys.size() != 1) {
        return null; // a pattern, a class or a predicate
      } else if (!canLookUp(leaf.path(), keys.iterator().next())) {
        return null;
      }
    }
    if (otherLeaves.isEmpty()) {
      return id;
    }
    List<@Nullable Object> identity = new ArrayList<>();
    identity.add(id);
    for (Node.Leaf leaf : otherLeaves) {
      if (!KeptArguments.copy(leaf, arguments, identity)) {
        return null;
      }
    }
    return identity;
  }

  /** Groups are found by hash, which knows nothing of an {@code equals} that a subclass brings. */
  private boolean canLookUp(Path path, @Nullable Object key) {
    return Immutability.isConstant(path.type().boxed())
        || ((!unpromised.contains(path) || Immutability.holdsFor(key)) && Values.hashes(key));
  }

  /** An empty tally for calls with the same identity as the one that bound these matchers. */
  Tally newTally(Matcher[] matchers, RowNumbers rows) {
    Matcher[] kept = new Matcher[matchers.length]; // the equalities' arguments may be of any size
    otherLeaves.forEach(leaf -> kept[leaf.slot()] = matchers[leaf.slot()]);
    return new Tally(this, element -> otherConditions.test(element, kept), rows);
  }

  Measure measure() {
    return measure;
  }

  /**
   * False if an element can simply be read again when it leaves: nothing that was read can have
   * changed, and no heap holds it.
   */
  boolean keepsEntries() {
    return keepsEntries;
  }

  /** An entry, its place in a heap, and the box or other object that may be made for its value. */
  int bytesOfEntry() {
    int ofValue = measured == null ? 0 : measured.type().raw() == int.class ? 16 : 40;
    return 40 + (measure.needsFirst() ? 6 : 0) + ofValue;
  }

  int equalities() {
    return equalities.size();
  }

  /** The depth of the tree of groups: a level for each equality, and one for a count per value. */
  int levels() {
    return equalities.size() + (measure == Measure.COUNT_PER ? 1 : 0);
  }

  /** The equality key that a call asks for on a level. */
  @Nullable Object wantedKey(int level, Matcher[] matchers) {
    return Objects.requireNonNull(matchers[equalities.get(level).slot()].keys()).iterator().next();
  }

  /** The equality key that an element has on a level. */
  @Nullable Object keyOf(int level, Object element) {
    Node.Leaf leaf = equalities.get(level);
    Object value = leaf.path().value(element);
    return value == null ? null : immutable(Values.key(value, leaf.clause().ignoreCase()));
  }

  /** The equality key of a value that is counted per. */
  @Nullable Object keyOfValue(@Nullable Object value) {
    Class<?> type = Objects.requireNonNull(measured).type().boxed();
    if (value instanceof Number
        && value.getClass() != type
        && !Numbers.isStandard(value.getClass())) {
      // It may equal two numbers that differ, and then its group depends on which came first.
      throw new IllegalStateException("a number of an unforeseen class");
    }
    return value == null ? null : Values.distinctKey(value, type, false);
  }

  /** Gives an entry its value, in a form that nobody can mutate. It throws if there is none. */
  void keep(@Nullable Object value, Entry entry) {
    if (value == null || Immutability.isSafeToKeep(value)) {
      entry.value = value;
    } else if (value instanceof Number) {
      throw new IllegalStateException("the order of such a number may not be that of its key");
    } else {
      entry.value = immutable(Values.key(value, false));
      entry.source = measured;
    }
  }

  private static Object immutable(Object key) {
    if (!Immutability.isSafeToKeep(key)) {
      throw new IllegalStateException("a key that could be mutated");
    }
    return key;
  }

  /** The value that is measured of an element. */
  @Nullable Object valueOf(Object element) {
    Object value = measured == null ? null : measured.value(element);
    return value != null && measure == Measure.SUM ? ReversibleSum.termOf((Number) value) : value;
  }

  /** Throws unless all that the tally reads from an element is fixed, or promised to be. */
  void requireFixed(Object element) {
    Path path = firstUnfixedOn(element);
    if (path != null) {
      throw new IllegalStateException(path + " may change on " + element.getClass().getName());
    }
  }

  private @Nullable Path firstUnfixedOn(Object element) {
    for (int i = 0; i < unpromised.size(); i++) {
      if (!unpromised.get(i).isFixedOn(element)) {
        return unpromised.get(i);
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name;
  }
}
