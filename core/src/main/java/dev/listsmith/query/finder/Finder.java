package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Subject;
import dev.listsmith.query.name.Tail;
import dev.listsmith.query.name.Verb;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Selection;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Group;
import dev.listsmith.query.table.Measure;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query that starts with a verb. */
final class Finder extends Query {
  private final QueryContext context;
  private final Subject subject;
  private final boolean bareBy;
  private final Selection selection;
  private final ResultKind resultKind;
  private final ResultShape shape;
  private final @Nullable KeptAggregate kept;

  /** Reads a name that starts with a verb; gives null for any other. */
  static @Nullable Finder read(Signature whole, String name, Schema schema, QueryContext context) {
    Verb verb = Verb.of(name);
    if (verb == null) {
      return null;
    }
    Signature signature = verb == Verb.UPDATE ? whole.withoutOperator(context.element()) : whole;
    Subject bare =
        signature.endsWithSorts() ? Subject.beforeBareBy(name, verb, context.nouns()) : null;
    NameParser.Parsed<Subject> parsed =
        bare != null
            ? new NameParser.Parsed<>(bare, Tail.EMPTY)
            : new NameParser(name, schema, signature.arity()).finder(verb, context.nouns());
    return new Finder(signature, parsed.head(), parsed.tail(), bare != null, schema, context);
  }

  private Finder(
      Signature signature,
      Subject subject,
      Tail tail,
      boolean bareBy,
      Schema schema,
      QueryContext context) {
    super(signature, context.newPlan(tail.filter(schema), schema), true);
    TypeRef type = signature.returnedOr(ResultKind.byName(subject, context));
    this.context = context;
    this.subject = subject;
    this.bareBy = bareBy;
    this.resultKind = ResultKind.of(subject.verb(), type, signature, context);
    this.shape =
        new ResultShape(
            signature.name(),
            resultKind,
            Container.ofElements(type, context),
            type.raw(),
            subject.one());
    IdleWords.refuse(subject, tail, signature, resultKind);
    IdleWords.refuseNullsOfPrimitives(tail.order(), schema);
    int most = subject.one() ? 2 : resultKind.isSingle() ? 1 : subject.top();
    this.selection = new Selection(context.ordering(tail, schema), subject.distinct(), most);
    boolean keepsCount =
        subject.verb() == Verb.COUNT && selection.isAll() && !filter().leaves().isEmpty();
    this.kept = keepsCount ? new KeptAggregate(Measure.COUNT, null, plan(), context) : null;
  }

  @Override
  @Nullable KeptAggregate kept() {
    return kept;
  }

  @Override
  Stream<Path> pathsBeyondConditions() {
    return selection.ordering().paths();
  }

  @Override
  public boolean hasLaterMeaning() {
    return subject.last() || bareBy;
  }

  @Override
  public boolean changes() {
    return subject.verb().changes();
  }

  @Override
  Selection selection(@Nullable Object[] arguments) {
    int arity = plan().filter().arity();
    if (arguments.length == arity) {
      return selection;
    } else if (subject.one() || subject.verb() == Verb.COUNT || subject.verb() == Verb.EXISTS) {
      throw Refusals.idleSort();
    }
    Ordering ordering = context.ordering(selection.ordering(), arguments, arity);
    return new Selection(ordering, selection.distinct(), selection.most());
  }

  @Override
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    if (subject.verb() == Verb.UPDATE) {
      return shape.of(update(source, matchers, arguments), source);
    } else if (changes()) {
      return shape.of(delete(source, matchers, selection(arguments)), source);
    } else if (subject.last()) {
      Ordering ordering = selection(arguments).ordering();
      return resultKind.ofFirst(
          LastMatch.find(plan(), ordering, source, matchers, arguments), this);
    } else if (givesANumber() && selection(arguments).isAll()) {
      return resultKind.ofCount(count(source, matchers, arguments));
    }
    return shape.of(matches(source, matchers, arguments), source);
  }

  /** Whether the result is how many elements match, or whether any does. */
  private boolean givesANumber() {
    return resultKind != ResultKind.MANY && !resultKind.isSingle();
  }

  private int count(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    if (resultKind == ResultKind.BOOLEAN) {
      return Reading.anyPiece(source, arguments, table -> plan().exists(table, matchers)) ? 1 : 0;
    } else if (matchers.length == 0) {
      return source.table().size();
    }
    Group known = kept == null ? null : kept.find(source, matchers, arguments);
    return known != null
        ? known.count()
        : Reading.whole(source, arguments, table -> plan().count(table, matchers));
  }

  @SuppressWarnings("unchecked") // the declaration's check saw to the operator's types
  private Table update(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    int last = arguments.length - 1;
    Function<Object, ?> operator =
        (Function<Object, ?>) Objects.requireNonNull(arguments[last], "operator");
    Selection wanted = selection(Arrays.copyOf(arguments, last));
    return source.update(
        table -> {
          Positions positions = plan().positions(table, matchers, wanted);
          Table unused = shape.atMostOneIfAsked(table.pick(positions));
          return positions;
        },
        operator);
  }

  private Table delete(Source source, Matcher[] matchers, Selection wanted) {
    Table[] removed = new Table[1];
    source.delete(
        table -> {
          Positions positions = plan().positions(table, matchers, wanted);
          removed[0] = shape.atMostOneIfAsked(table.pick(positions));
          return wanted.ordering().isNone() ? positions : positions.inListOrder();
        });
    return removed[0];
  }

  @Override
  String explainReading(Table table, Matcher[] matchers, Selection wanted) {
    if (subject.last()) {
      Selection all = new Selection(wanted.ordering(), false, Integer.MAX_VALUE);
      return super.explainReading(table, matchers, all) + "; last";
    }
    return plan().explain(table, matchers, wanted, !changes() && givesANumber() && wanted.isAll());
  }

  @Override
  Answer ownAnswer(Copier copier) {
    Ordering ordering = selection.ordering();
    int most = selection.most();
    boolean limited = most != Integer.MAX_VALUE;
    if (selection.distinct() || subject.last() || changes()) {
      return super.ownAnswer(copier);
    } else if (ordering.isNone() && !takesSorts()) {
      return filter().leaves().isEmpty()
          ? super.ownAnswer(copier)
          : BusyQuery.answerFor(copier, this, resultKind, most, shape);
    } else if (takesSorts()) {
      // Given no sorts, the first few are found without reading the rest.
      return limited && ordering.isNone()
          ? super.ownAnswer(copier)
          : BusyQuery.computing(copier, this, limited, new Sorted(this, selection, shape));
    }
    Ordering.Key key = most == 1 ? ordering.keyOfFirst() : null;
    return BusyQuery.computing(
        copier,
        this,
        limited && ordering.mayUseIndex(),
        key != null ? new First(key.direct(), shape) : new Sorted(this, selection, shape));
  }

  /** Sorts the matches, and then shapes them. */
  private record Sorted(Finder finder, Selection wanted, ResultShape shape)
      implements BusyQuery.Shape {
    @Override
    public @Nullable Object of(Table matches, Source source) {
      return shape.of(wanted.ordering().first(matches, wanted.most()), source);
    }

    @Override
    public BusyQuery.Shape given(@Nullable Object[] arguments) {
      return new Sorted(finder, finder.selection(arguments), shape);
    }
  }

  /** Shapes the first match in the order of one key. */
  private record First(Ordering.Key key, ResultShape shape) implements BusyQuery.Shape {
    @Override
    public @Nullable Object of(Table matches, Source source) {
      if (matches.isEmpty()) {
        return shape.of(Table.owning(new Object[0]), source);
      }
      Object first = matches.at(key.positionOfFirst(matches));
      return shape.kind().isSingle()
          ? shape.kind().ofFirst(first, shape.name())
          : shape.of(Table.owning(new Object[] {first}), source);
    }
  }

  /** What the return type and the word One make of the matches. */
  private record ResultShape(
      String name, ResultKind kind, @Nullable Container container, Class<?> returned, boolean one)
      implements BusyQuery.Shape {

    Table atMostOneIfAsked(Table matches) {
      if (one && matches.size() > 1) {
        // The elements stay out of it: their text may show what an allow-list hides.
        throw new Mismatch(
            "more than one element matches. To take the first, write First for One.");
      }
      return matches;
    }

    @Override
    public @Nullable Object of(Table matches, Source source) {
      int count = atMostOneIfAsked(matches).size();
      if (kind == ResultKind.MANY) {
        return Objects.requireNonNull(container).hold(matches, returned, source);
      }
      return kind.isSingle()
          ? kind.ofFirst(count == 0 ? null : matches.get(0), name)
          : kind.ofCount(count);
    }
  }
}
