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
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query that starts with a verb. */
public final class Finder extends Query {
  private final Catalog catalog;
  private final Subject subject;
  private final Selection selection;
  private final Answer answer;
  private final Class<?> returned;
  private final @Nullable Container container;

  /** Null if the name is no finder's. */
  static @Nullable Finder read(Signature signature, String name, Schema schema, Catalog catalog) {
    Verb verb = Verb.of(name);
    if (verb == null) {
      return null;
    }
    NameParser.Parsed<Subject> parsed =
        new NameParser(name, schema, signature.arity()).finder(verb, catalog.nouns());
    return new Finder(signature, parsed.head(), parsed.tail(), schema, catalog);
  }

  private Finder(Signature signature, Subject subject, Tail tail, Schema schema, Catalog catalog) {
    super(signature, catalog.newPlan(tail.filter(schema), schema), true);
    TypeRef type = signature.returnedOr(Answer.byName(subject, catalog));
    this.catalog = catalog;
    this.subject = subject;
    this.answer = Answer.of(subject.verb(), type, signature, catalog);
    this.returned = type.raw();
    this.container = Container.ofElements(type, catalog);
    IdleWords.refuse(subject, tail, signature, answer);
    int most = subject.one() ? 2 : answer.isSingle() ? 1 : subject.top();
    this.selection =
        new Selection(
            catalog.ordering(Ordering.NONE, tail.order(), schema), subject.distinct(), most);
  }

  @Override
  Stream<Path> pathsBeyondConditions() {
    return selection.ordering().paths();
  }

  @Override
  public boolean deletes() {
    return subject.verb().deletes();
  }

  @Override
  Selection selection(@Nullable Object[] arguments) {
    int arity = plan().filter().arity();
    if (arguments.length == arity) {
      return selection;
    } else if (subject.one() || subject.verb() == Verb.COUNT || subject.verb() == Verb.EXISTS) {
      throw idleSort();
    }
    Ordering ordering =
        catalog.ordering(
            selection.ordering(), Arrays.asList(arguments).subList(arity, arguments.length));
    return new Selection(ordering, selection.distinct(), selection.most());
  }

  @Override
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    if (deletes()) {
      return shape(delete(source, matchers, selection(arguments)), source);
    } else if (answer != Answer.MANY && !answer.isSingle() && selection(arguments).isAll()) {
      return answer.ofCount(reading(source, arguments, table -> count(table, matchers)));
    }
    return shape(unique(matches(source, matchers, arguments)), source);
  }

  private int count(Table table, Matcher[] matchers) {
    if (answer == Answer.BOOLEAN) {
      return plan().exists(table, matchers) ? 1 : 0;
    }
    return plan().count(table, matchers);
  }

  private Table delete(Source source, Matcher[] matchers, Selection wanted) {
    Table[] removed = new Table[1];
    source.delete(
        table -> {
          Positions positions = plan().positions(table, matchers, wanted);
          removed[0] = unique(table.pick(positions));
          return positions.inListOrder();
        });
    return removed[0];
  }

  private Table unique(Table matches) {
    if (subject.one() && matches.size() > 1) {
      // The elements stay out of it: their text may show what an allow-list hides.
      throw new Mismatch("more than one element matches. To take the first, write First for One.");
    }
    return matches;
  }

  @Nullable Object shape(Table matches, Source source) {
    if (answer == Answer.MANY) {
      return Objects.requireNonNull(container).hold(matches, returned, source);
    }
    return answer.isSingle()
        ? answer.ofFirst(matches.isEmpty() ? null : matches.get(0), this)
        : answer.ofCount(matches.size());
  }

  /** A quicker way to run this finder, if one look into one index is all that it needs. */
  @Nullable EqualityFinder byKey() {
    IndexSpec index = plan().keyIndex();
    boolean plain =
        selection.ordering().isNone()
            && !selection.distinct()
            && !subject.one()
            && !deletes()
            && (answer.isSingle() || subject.top() == Subject.NO_LIMIT);
    return index == null || !plain
        ? null
        : new EqualityFinder(this, index, answer, container == Container.SELF);
  }
}
