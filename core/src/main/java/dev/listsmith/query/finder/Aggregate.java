package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.name.Tail;
import dev.listsmith.query.plan.Column;
import dev.listsmith.query.plan.Declared;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Group;
import dev.listsmith.query.table.Measure;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Sum;
import dev.listsmith.query.value.Total;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code sumOf}, {@code minOf}, {@code maxOf} and {@code averageOf}. Nulls are left out. */
final class Aggregate extends Query {
  private enum Kind {
    SUM(Measure.SUM),
    MIN(Measure.MIN),
    MAX(Measure.MAX),
    AVERAGE(Measure.SUM);

    final Measure measure;

    Kind(Measure measure) {
      this.measure = measure;
    }
  }

  private final Kind kind;
  private final Path path;

  private final KeptAggregate kept;
  private final Column column;
  private final Total total;
  private final Result result;

  /** Reads a name that starts with one of the four words; gives null for any other. */
  static @Nullable Aggregate read(
      Signature signature, String name, Schema schema, QueryContext context) {
    for (Kind kind : Kind.values()) {
      int at = Spelling.after(name, 0, kind.name().toLowerCase(Locale.ROOT) + "Of");
      if (at >= 0) {
        NameParser.Parsed<String> parsed =
            new NameParser(name, schema, signature.arity()).aggregate(at);
        return new Aggregate(
            signature,
            kind,
            schema.path(parsed.head()),
            unordered(parsed.tail(), schema, context),
            context);
      }
    }
    return null;
  }

  static Plan unordered(Tail tail, Schema schema, QueryContext context) {
    if (!tail.order().isEmpty()) {
      throw new Mismatch("OrderBy has no effect on an aggregate. Remove it.");
    }
    return context.newPlan(tail.filter(schema), schema);
  }

  private Aggregate(Signature signature, Kind kind, Path path, Plan plan, QueryContext context) {
    super(signature, plan, false);
    this.kind = kind;
    this.path = isExtreme() ? Ordering.sortable(path) : path;
    Class<?> values = path.type().boxed();
    if (!isExtreme() && !Conversion.related(Number.class, values)) {
      throw new Mismatch(path + " is of type " + path.type() + ", which is not a number.");
    }
    TypeRef returned = signature.returnedOr(byName(values));
    Class<?> target = returned.withoutOptional().boxed();
    boolean fits =
        switch (kind) {
          case SUM -> returned.equals(returned.withoutOptional()) && Sum.fits(target, values);
          case AVERAGE -> Sum.fits(target, Double.class);
          case MIN, MAX ->
              values == Object.class
                  || target.isAssignableFrom(values)
                  || (Number.class.isAssignableFrom(values) && Sum.fits(target, values));
        };
    if (!fits) {
      throw signature.cannotReturn(byName(values).toString());
    }
    this.column = Column.of(this.path);
    this.result =
        new Result(
            signature.name(), this.path, returned.raw(), target, Sum.fits(target, Long.class));
    this.total = new Total(target, kind == Kind.AVERAGE);
    this.kept = new KeptAggregate(kind.measure, this.path, plan, context);
  }

  @Override
  KeptAggregate kept() {
    return kept;
  }

  private boolean isExtreme() {
    return kind == Kind.MIN || kind == Kind.MAX;
  }

  private TypeRef byName(Class<?> values) {
    if (isExtreme()) {
      return TypeRef.of(Optional.class, TypeRef.of(values));
    }
    boolean floating = values == Double.class || values == Float.class;
    if (kind == Kind.AVERAGE) {
      return TypeRef.of(
          Optional.class,
          TypeRef.of(floating || Numbers.isWhole(values) ? Double.class : BigDecimal.class));
    }
    Class<?> exact = values == BigInteger.class ? values : BigDecimal.class;
    return TypeRef.of(floating ? double.class : Numbers.isWhole(values) ? long.class : exact);
  }

  @Override
  Stream<Path> pathsBeyondConditions() {
    return Stream.of(path);
  }

  @Override
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Group known = kept.find(source, matchers, arguments);
    if (known != null) {
      try {
        return result.of(isExtreme() ? known.firstValue() : known.sum().as(total));
      } catch (ArithmeticException | NoSuchElementException perhapsOutOfDate) {
        // An element may have been mutated against the user's word. Only the elements can tell.
      }
    }
    return shapeOn(column).of(allMatches(source, matchers, arguments), source);
  }

  @Override
  Answer ownAnswer(Copier copier) {
    return BusyQuery.computing(copier, this, kept.isPossible(), shapeOn(column.direct()));
  }

  private BusyQuery.Shape shapeOn(Column read) {
    return isExtreme()
        ? new Extreme(read, kind == Kind.MAX, result)
        : new Summed(read, total, result);
  }

  private record Summed(Column column, Total total, Result result) implements BusyQuery.Shape {
    @Override
    public @Nullable Object of(Table matches, Source source) {
      int size = matches.size();
      return result.wrap(column.scannerFor(size).total(matches.array(), size, total));
    }
  }

  private record Extreme(Column column, boolean greatest, Result result)
      implements BusyQuery.Shape {
    @Override
    public @Nullable Object of(Table matches, Source source) {
      int size = matches.size();
      return result.of(column.scannerFor(size).extreme(matches.array(), size, greatest).value());
    }
  }

  /**
   * Gives a value, or the lack of one, the declared return type.
   *
   * @param target the boxed class that is returned, or that a returned optional holds
   * @param converts whether a number of another class is converted to that one
   */
  private record Result(
      String name, Path path, Class<?> returned, Class<?> target, boolean converts) {
    @Nullable Object of(@Nullable Object value) {
      return wrap(value == null || target.isInstance(value) ? value : convert(value));
    }

    private @Nullable Object convert(Object value) {
      return converts && value instanceof Number number
          ? Sum.convert(number, target)
          : Declared.check(value, target, path);
    }

    /** Takes a value of the target class, or null. */
    @Nullable Object wrap(@Nullable Object value) {
      if (value == null && returned.isPrimitive()) {
        throw new NoSuchElementException(
            name + ": there are no values. Return an Optional to allow that.");
      }
      return Optionals.wrap(returned, value);
    }
  }
}
