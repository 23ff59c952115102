package shop;

import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import shop.model.Grids;
import shop.model.Grids.Cell;

/** A user's program that makes thousands of different queries busy, on six types. */
public final class ManyNamesProgram {
  private static final int NAMES = 500;
  private static final int ROUNDS = 200;
  private static final int ARGUMENT = 2;

  private static final Map<String, ToIntFunction<Cell>> PROPERTIES =
      Map.of(
          "Row",
          Cell::row,
          "Column",
          Cell::column,
          "Depth",
          Cell::depth,
          "Width",
          Cell::width,
          "Height",
          Cell::height);

  private static final Map<String, IntPredicate> OPERATORS =
      Map.of(
          "Is", value -> value == ARGUMENT,
          "Not", value -> value != ARGUMENT,
          "LessThan", value -> value < ARGUMENT,
          "GreaterThan", value -> value > ARGUMENT,
          "GreaterThanEqual", value -> value >= ARGUMENT);

  private ManyNamesProgram() {}

  public static void main(String[] args) {
    List<Cell> cells =
        IntStream.range(0, 100)
            .mapToObj(n -> new Cell(n % 3, n % 4, n % 5, n % 7, n % 11))
            .toList();
    List<Map.Entry<String, Predicate<Cell>>> finders =
        new ArrayList<>(finders().entrySet()).subList(0, NAMES);
    int asked = 0;
    for (DelegatingCollection<Cell, ?> grid : Grids.oneOfEach(cells)) {
      for (Map.Entry<String, Predicate<Cell>> finder : finders) {
        List<Cell> expected = cells.stream().filter(finder.getValue()).toList();
        for (int round = 0; round < ROUNDS; round++, asked++) {
          Checks.same(
              finder.getKey(), round, expected, grid.call(finder.getKey(), ARGUMENT, ARGUMENT));
        }
      }
    }
    System.out.println("passed " + asked + " calls");
  }

  /** Each name that joins two conditions, with what it means. */
  private static Map<String, Predicate<Cell>> finders() {
    Map<String, Predicate<Cell>> conditions = new TreeMap<>();
    PROPERTIES.forEach(
        (property, getter) ->
            OPERATORS.forEach(
                (operator, test) ->
                    conditions.put(
                        property + operator, cell -> test.test(getter.applyAsInt(cell)))));
    Map<String, Predicate<Cell>> finders = new TreeMap<>();
    conditions.forEach(
        (left, first) ->
            conditions.forEach(
                (right, second) ->
                    finders.put("findAllBy" + left + "And" + right, first.and(second))));
    return finders;
  }
}
