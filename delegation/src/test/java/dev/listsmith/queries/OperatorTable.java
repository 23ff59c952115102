package dev.listsmith.queries;

import dev.listsmith.query.Condition;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Each operator on each type that it fits, and which cells it must match. */
final class OperatorTable {
  record Cell<T>(T value) {}

  record IntCell(int value) {}

  record LongCell(long value) {}

  record DoubleCell(double value) {}

  record FloatCell(float value) {}

  record CharCell(char value) {}

  record BooleanCell(boolean value) {}

  /** Cells with values of one type. They are called a, b, c and so on. */
  record Column(Class<?> type, List<Object> values, List<Row> rows) {
    Object cellOf(Object value) {
      return switch (type.getName()) {
        case "int" -> new IntCell((Integer) value);
        case "long" -> new LongCell((Long) value);
        case "double" -> new DoubleCell((Double) value);
        case "float" -> new FloatCell((Float) value);
        case "char" -> new CharCell((Character) value);
        case "boolean" -> new BooleanCell((Boolean) value);
        default -> new Cell<>(value);
      };
    }
  }

  /** An operator as words and as a condition, its arguments, and the cells that it matches. */
  record Row(String words, Condition condition, List<Object> values, String matches) {}

  private static final String V = "value";

  private OperatorTable() {}

  static Stream<Column> columns() {
    return Stream.of(
        ordered(int.class, Integer.MIN_VALUE, 0, 1, Integer.MAX_VALUE),
        ordered(long.class, Long.MIN_VALUE, 0L, Long.MAX_VALUE - 1, Long.MAX_VALUE),
        ordered(double.class, Double.NEGATIVE_INFINITY, 0.0, Double.MIN_VALUE, Double.MAX_VALUE),
        ordered(float.class, -1f, 0.1f, Math.nextUp(0.1f), 9f),
        ordered(char.class, 'A', 'B', 'C', 'a'),
        ordered(Short.class, (short) -1, (short) 0, (short) 1, (short) 2),
        ordered(Integer.class, 999, 1000, 1001, 1002),
        ordered(Double.class, Math.nextDown(0.1), 0.1, 0.3, Math.nextUp(0.3)),
        ordered(BigDecimal.class, decimal("-1"), decimal("2.0"), decimal("2.01"), decimal("1E+30")),
        ordered(String.class, "", "Z", "a", "aa"),
        ordered(DayOfWeek.class, (Object[]) Arrays.copyOf(DayOfWeek.values(), 4)),
        ordered(LocalDate.class, day(1), day(2), day(3), day(4)),
        truths(boolean.class, true, false),
        truths(Boolean.class, true, false, null),
        texts(String.class, text -> text),
        texts(CharSequence.class, StringBuilder::new),
        many(List.class, List.of(), List.of("x"), List.of("y", "X"), List.of(1, 2)),
        many(
            Object[].class,
            new Object[0],
            new Object[] {"x"},
            new Object[] {"y", "X"},
            new Object[] {1, 2}),
        new Column(
            Map.class,
            Arrays.asList(Map.of(), Map.of("x", 1), null),
            List.of(
                row("Empty", Condition.isEmpty(V), "a"),
                equality(new HashMap<>(Map.of("x", 1)), "b"))));
  }

  /** Four ascending values, and then a null if the type has one. */
  private static Column ordered(Class<?> type, Object... ascending) {
    Object a = ascending[0];
    Object b = ascending[1];
    Object c = ascending[2];
    Object d = ascending[3];
    String nulls = type.isPrimitive() ? "" : "e";
    return new Column(
        type,
        type.isPrimitive() ? List.of(a, b, c, d) : Arrays.asList(a, b, c, d, null),
        List.of(
            equality(b, "b"),
            equality(null, nulls),
            row("Null", Condition.isNull(V), nulls),
            row("LessThan", Condition.lt(V, c), "ab", c),
            row("Before", Condition.before(V, a), "", a),
            row("LessThanEqual", Condition.lte(V, b), "ab", b),
            row("GreaterThan", Condition.gt(V, b), "cd", b),
            row("After", Condition.after(V, d), "", d),
            row("GreaterThanEqual", Condition.gte(V, c), "cd", c),
            row("Between", Condition.between(V, b, c), "bc", b, c),
            row("Between", Condition.between(V, b, b), "b", b, b),
            row("Between", Condition.between(V, c, b), "", c, b),
            membership(List.of(), ""),
            membership(Arrays.asList(d, b, b, null), "bd" + nulls)));
  }

  private static Column truths(Class<?> type, Object... values) {
    String nulls = type.isPrimitive() ? "" : "c";
    return new Column(
        type,
        Arrays.asList(values),
        List.of(
            row("True", Condition.isTrue(V), "a"),
            row("False", Condition.isFalse(V), "b"),
            row("Null", Condition.isNull(V), nulls),
            equality(false, "b"),
            membership(List.of(true), "a")));
  }

  private static Column texts(Class<?> type, Function<String, Object> make) {
    List<Object> values = new ArrayList<>();
    List.of("Sea", "seal", "NORTH SEA", "s_a%", "").forEach(text -> values.add(make.apply(text)));
    values.add(null);
    List<Row> rows = new ArrayList<>();
    cased(rows, equality("sea", ""), "a");
    cased(rows, membership(List.of("seal", "SEA"), "b"), "ab");
    cased(rows, row("GreaterThan", Condition.gt(V, "Sea"), "bd", "Sea"), "b");
    cased(rows, row("StartingWith", Condition.startingWith(V, "se"), "b", "se"), "ab");
    cased(rows, row("StartingWith", Condition.startingWith(V, ""), "abcde", ""), "abcde");
    cased(rows, row("EndingWith", Condition.endingWith(V, "EA"), "c", "EA"), "ac");
    cased(rows, row("Containing", Condition.containing(V, "ea"), "ab", "ea"), "abc");
    cased(rows, row("Like", Condition.like(V, "s_a_"), "bd", "s_a_"), "bd");
    cased(rows, row("Like", Condition.like(V, "%Sea"), "a", "%Sea"), "ac");
    Pattern part = Pattern.compile("ea");
    cased(rows, row("Matches", Condition.matches(V, part), "ab", part), "abc");
    cased(rows, equality(part, "ab"), "abc");
    rows.add(row("Containing", Condition.containing(V, "_"), "d", "_"));
    rows.add(row("Like", Condition.like(V, "s\\_a\\%"), "d", "s\\_a\\%"));
    rows.add(row("Empty", Condition.isEmpty(V), "e"));
    return new Column(type, values, rows);
  }

  private static Column many(Class<?> type, Object none, Object x, Object yx, Object numbers) {
    List<Row> rows = new ArrayList<>();
    cased(rows, row("Containing", Condition.containing(V, "x"), "b", "x"), "bc");
    rows.add(row("Containing", Condition.containing(V, 2.0), "d", 2.0));
    cased(rows, membership(List.of("x", "z"), "b"), "bc");
    rows.add(membership(Arrays.asList(x, 2.0, null), "bde"));
    rows.add(row("Empty", Condition.isEmpty(V), "a"));
    rows.add(row("Null", Condition.isNull(V), "e"));
    rows.add(equality(type.isArray() ? new Object[] {"x"} : new ArrayList<>(List.of("x")), "b"));
    return new Column(type, Arrays.asList(none, x, yx, numbers, null), rows);
  }

  private static void cased(List<Row> rows, Row row, String ignoringCase) {
    rows.add(row);
    rows.add(
        new Row(
            row.words() + "IgnoreCase",
            row.condition().ignoringCase(),
            row.values(),
            ignoringCase));
  }

  private static Row equality(Object value, String matches) {
    return new Row("Equals", Condition.eq(V, value), Collections.singletonList(value), matches);
  }

  private static Row membership(List<Object> values, String matches) {
    return new Row("In", Condition.in(V, values), List.of(values), matches);
  }

  private static Row row(String words, Condition condition, String matches, Object... values) {
    return new Row(words, condition, List.of(values), matches);
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text);
  }

  private static LocalDate day(int ofMonth) {
    return LocalDate.of(2024, 2, ofMonth);
  }
}
