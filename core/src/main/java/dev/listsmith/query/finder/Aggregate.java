package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.name.Tail;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Group;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code sumOf}, {@code minOf}, {@code maxOf} and {@code averageOf}. Nulls are left out. */
final class Aggregate extends Query {

  private final Reduction reduction;
  private final KeptAggregate kept;

  /**
   * Reads a name that starts with one of the four words; gives null for any other.
   *
   * <p>A property may be called {@code pricePerUnit}, so {@code Per} starts a group only where the
   * name makes no sense otherwise.
   */
  static @Nullable Query read(
      Signature signature, String name, Schema schema, QueryContext context) {
    Reduction.Kind kind = Reduction.Kind.of(name);
    if (kind == null) {
      return null;
    }
    NameParser parser = new NameParser(name, schema, signature.arity());
    int at = kind.words.length();
    boolean hasPer =
        IntStream.range(at + 1, name.length()).anyMatch(i -> Spelling.after(name, i, "Per") >= 0);
    boolean wantsMap = hasPer && signature.returnedOr(TypeRef.OBJECT).raw() == Map.class;
    try {
      NameParser.Parsed<String> parsed = parser.aggregate(at);
      Path path = schema.path(parsed.head());
      if (!wantsMap || Map.class.isAssignableFrom(path.type().raw())) {
        return new Aggregate(
            signature, kind, path, unordered(parsed.tail(), schema, context), context);
      }
    } catch (Mismatch ofOneValue) {
      if (!wantsMap && !(hasPer && meansGroups(parser, at, schema))) {
        throw ofOneValue;
      }
    }
    return Grouping.reducing(signature, kind, parser.aggregatePerGroup(at), schema, context);
  }

  /** Whether a faulty name reads as one with groups, or its Per at least belongs to no property. */
  private static boolean meansGroups(NameParser parser, int at, Schema schema) {
    try {
      NameParser.Parsed<NameParser.PerGroup> unused = parser.aggregatePerGroup(at);
      return true;
    } catch (Mismatch noReading) {
      return !schema.isOpenEnded()
          && schema.names().stream()
              .noneMatch(property -> Words.capitalize(property).contains("Per"));
    }
  }

  static Plan unordered(Tail tail, Schema schema, QueryContext context) {
    if (!tail.order().isEmpty()) {
      throw new Mismatch("OrderBy has no effect on an aggregate. Remove it.");
    }
    return context.newPlan(tail.filter(schema), schema);
  }

  private Aggregate(
      Signature signature, Reduction.Kind kind, Path named, Plan plan, QueryContext context) {
    super(signature, plan, false);
    Path path = kind.measured(named);
    TypeRef returned = signature.returnedOr(kind.byName(named));
    if (!kind.canReturn(returned, named)) {
      throw signature.cannotReturn(kind.byName(named).toString());
    }
    this.reduction = new Reduction(signature.name(), kind, path, returned);
    this.kept = new KeptAggregate(kind.measure, path, plan, context);
  }

  @Override
  KeptAggregate kept() {
    return kept;
  }

  @Override
  Stream<Path> pathsBeyondConditions() {
    return Stream.of(reduction.path());
  }

  @Override
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Group known = kept.find(source, matchers, arguments);
    if (known != null) {
      try {
        return reduction.of(known);
      } catch (ArithmeticException | NoSuchElementException perhapsOutOfDate) {
        // An element may have been mutated against the user's word. Only the elements can tell.
      }
    }
    return reduction.shape().of(allMatches(source, matchers, arguments), source);
  }

  @Override
  Answer ownAnswer(Copier copier) {
    return BusyQuery.computing(copier, this, kept.isPossible(), reduction.directShape());
  }
}
