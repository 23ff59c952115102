package dev.listsmith.query.finder;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.plan.Column;
import dev.listsmith.query.plan.Declared;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.property.Path;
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
import org.jspecify.annotations.Nullable;

/** Makes one value of a property of many elements: its sum, an extreme or its average. */
final class Reduction {
  enum Kind {
    SUM(Measure.SUM),
    MIN(Measure.MIN),
    MAX(Measure.MAX),
    AVERAGE(Measure.SUM);

    final Measure measure;

    /** What the name of such a query starts with. */
    final String words = name().toLowerCase(Locale.ROOT) + "Of";

    Kind(Measure measure) {
      this.measure = measure;
    }

    /** The kind that a name starts with, or null. */
    static @Nullable Kind of(String name) {
      for (Kind kind : values()) {
        if (Spelling.after(name, 0, kind.words) >= 0) {
          return kind;
        }
      }
      return null;
    }

    private boolean isExtreme() {
      return this == MIN || this == MAX;
    }

    /** The path to read. Refuses one whose values do not suit this kind. */
    Path measured(Path path) {
      if (!isExtreme() && !Conversion.related(Number.class, path.type().boxed())) {
        throw new Mismatch(path + " is of type " + path.type() + ", which is not a number.");
      }
      return isExtreme() ? Ordering.sortable(path) : path;
    }

    /** The type of the result where none is declared. */
    TypeRef byName(Path path) {
      Class<?> values = path.type().boxed();
      if (isExtreme()) {
        return TypeRef.of(Optional.class, TypeRef.of(values));
      }
      boolean floating = values == Double.class || values == Float.class;
      if (this == AVERAGE) {
        return TypeRef.of(
            Optional.class,
            TypeRef.of(floating || Numbers.isWhole(values) ? Double.class : BigDecimal.class));
      }
      Class<?> exact = values == BigInteger.class ? values : BigDecimal.class;
      return TypeRef.of(floating ? double.class : Numbers.isWhole(values) ? long.class : exact);
    }

    boolean canReturn(TypeRef returned, Path path) {
      Class<?> values = path.type().boxed();
      Class<?> target = returned.withoutOptional().boxed();
      return switch (this) {
        case SUM -> returned.equals(returned.withoutOptional()) && Sum.fits(target, values);
        case AVERAGE -> Sum.fits(target, Double.class);
        case MIN, MAX ->
            values == Object.class
                || target.isAssignableFrom(values)
                || (Number.class.isAssignableFrom(values) && Sum.fits(target, values));
      };
    }
  }

  private final Kind kind;
  private final Column column;
  private final Total total;
  private final Result result;

  /** The kind must be able to return the type. The name is the query's, for messages. */
  Reduction(String name, Kind kind, Path path, TypeRef returned) {
    Class<?> target = returned.withoutOptional().boxed();
    this.kind = kind;
    this.column = Column.of(path);
    this.total = new Total(target, kind == Kind.AVERAGE);
    this.result = new Result(name, path, returned.raw(), target, Sum.fits(target, Long.class));
  }

  Path path() {
    return column.path();
  }

  /** The result, from what a tally has kept. */
  @Nullable Object of(Group kept) {
    return result.of(kind.isExtreme() ? kept.firstValue() : kept.sum().as(total));
  }

  /** Makes the result from the elements. */
  BusyQuery.Shape shape() {
    return shapeOn(column);
  }

  /** As {@link #shape}, for a busy query to hold as a constant. */
  BusyQuery.Shape directShape() {
    return shapeOn(column.direct());
  }

  private BusyQuery.Shape shapeOn(Column read) {
    return kind.isExtreme()
        ? new Extreme(read, kind == Kind.MAX, result)
        : new Summed(read, total, result);
  }

  private record Summed(Column column, Total total, Result result) implements BusyQuery.Shape {
    @Override
    public @Nullable Object of(Table matches, Source source) {
      int size = matches.size();
      return result.wrap(column.scannerFor(size).total(matches, total));
    }
  }

  private record Extreme(Column column, boolean greatest, Result result)
      implements BusyQuery.Shape {
    @Override
    public @Nullable Object of(Table matches, Source source) {
      int size = matches.size();
      return result.of(column.scannerFor(size).extreme(matches, greatest).value());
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
