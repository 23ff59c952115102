package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** One meaning: by every way in, and by every means of running a query. */
class OperatorTableTest {
  record Holder(Object cell) {}

  record Crate<T>(List<T> cells) {}

  private static final AtomicInteger NUMBERS = new AtomicInteger(1_000_000);

  @TestFactory
  Stream<DynamicNode> eachOperatorAndItsComplementMatchExactlyTheirCells() {
    return OperatorTable.columns()
        .map(
            column -> {
              Ways ways = new Ways(column);
              return dynamicContainer(
                  column.type().getSimpleName(),
                  bothSigns(column)
                      .map(row -> dynamicTest(row.words() + row.values(), () -> ways.check(row))));
            });
  }

  private static Stream<OperatorTable.Row> bothSigns(OperatorTable.Column column) {
    String all = "abcdef".substring(0, column.values().size());
    return column.rows().stream()
        .flatMap(
            row ->
                Stream.of(
                    row,
                    new OperatorTable.Row(
                        "Not" + row.words(),
                        row.condition().negate(),
                        row.values(),
                        all.replaceAll("[-" + row.matches() + "]", ""))));
  }

  /** The cells of one column, in a type that declares a finder for each of its rows. */
  private static final class Ways {
    final OperatorTable.Column column;
    final List<Object> cells;
    final Class<? extends DelegatingCollection<Object, ?>> type;
    final DelegatingCollection<Object, ?> scanned;
    final DelegatingCollection<Object, ?> indexed;

    final QueryableList<Object> mapRows;
    final QueryableList<Holder> holders;
    final Class<? extends DelegatingCollection<Object, ?>> crateType;
    final DelegatingCollection<Object, ?> crates;

    Ways(OperatorTable.Column column) {
      this.column = column;
      cells = column.values().stream().map(column::cellOf).toList();
      String cell =
          Type.getInternalName(cells.get(0).getClass())
              + (column.type().isPrimitive() ? "" : "<" + Type.getDescriptor(column.type()) + ">");
      type = declare(cell, "Value");
      crateType = declare(Type.getInternalName(Crate.class) + "<L" + cell + ";>", "CellsValue");
      crates =
          DelegatingCollection.copyOf(
              crateType, cells.stream().map(each -> new Crate<>(List.of(each, each))).toList());

      scanned = DelegatingCollection.copyOf(type, cells);
      indexed = DelegatingCollection.factory(type).index("value").copyOf(cells);

      mapRows =
          QueryableList.copyOf(
              Object.class,
              column.values().stream()
                  .map(value -> Collections.singletonMap("value", value))
                  .toList());
      holders = QueryableList.copyOf(Holder.class, cells.stream().map(Holder::new).toList());
    }

    void check(OperatorTable.Row row) {
      Busy.never(() -> assertDoesNotThrow(() -> checkEachWay(row)));
      Busy.make(() -> assertDoesNotThrow(() -> checkEachWay(row)));
    }

    private void checkEachWay(OperatorTable.Row row) throws ReflectiveOperationException {
      Object[] values = row.values().toArray();
      String undeclared = "findAllByValue" + row.words();
      for (DelegatingCollection<Object, ?> list : List.of(scanned, indexed)) {
        Object declared =
            type.getMethod("findByValue" + row.words(), parameters(row)).invoke(list, values);
        expect(row, "declared", declared, cells);
        expect(row, "call", list.call(undeclared, values), cells);
        expect(row, "condition", list.where(row.condition()), cells);
        assertThat(list.call("countByValue" + row.words(), values))
            .isEqualTo((long) row.matches().length());
        if (row.words().equals("Equals")) {
          expect(row, "map", list.where(Collections.singletonMap("value", values[0])), cells);
        }
      }
      // A map says nothing but equality by itself; it asks any other operator as a predicate.
      expect(row, "predicate in a map", holders.where(Map.of("cell", row.condition())), holders);
      expect(row, "map rows", mapRows.call(undeclared, values), mapRows);
      expect(row, "first few", scanned.call(newName("ByValue" + row.words()), values), cells);
      boolean onMembers = row.words().equals("In") && Values.isMany(column.type());
      if (row.words().matches("In|Null|True|False|LessThan|Between|StartingWith") && !onMembers) {
        assertThat(indexed.explain(undeclared, values)).contains("index on value");
      }
      checkThroughACollection(row, values);
    }

    private void checkThroughACollection(OperatorTable.Row row, Object[] values)
        throws ReflectiveOperationException {
      String words = "ByCellsValue" + row.words();
      Object declared = crateType.getMethod("find" + words, parameters(row)).invoke(crates, values);
      expect(row, "members, declared", declared, crates);
      Object open =
          QueryableList.copyOf(Object.class, crates)
              .call("findAllByCells_Value" + row.words(), values);
      expect(row, "members, of no declared type", open, crates);
      expect(row, "members, first few", crates.call(newName(words), values), crates);
    }

    /** A name with a plan of its own, which no earlier row has made busy. */
    private static String newName(String words) {
      return "findTop" + NUMBERS.incrementAndGet() + words;
    }

    private static void expect(OperatorTable.Row row, String way, Object found, List<?> all) {
      List<?> expected = row.matches().chars().mapToObj(cell -> all.get(cell - 'a')).toList();
      assertThat(found).as(way).isEqualTo(expected);
    }

    private Class<?>[] parameters(OperatorTable.Row row) {
      return row.values().stream()
          .map(value -> value == null ? Object.class : value.getClass())
          .map(given -> List.class.isAssignableFrom(given) ? List.class : given)
          .toArray(Class<?>[]::new);
    }

    /** Writes {@code interface CellsN extends DelegatingCollection<Cell<T>, CellsN>}. */
    @SuppressWarnings("unchecked")
    private Class<? extends DelegatingCollection<Object, ?>> declare(String cell, String path) {
      String name = "dev/listsmith/queries/Cells" + NUMBERS.incrementAndGet();
      String parent = Type.getInternalName(DelegatingCollection.class);
      String signature = "Ljava/lang/Object;L" + parent + "<L" + cell + ";L" + name + ";>;";
      int open = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT;
      ClassWriter writer = new ClassWriter(0);
      writer.visit(
          Opcodes.V17,
          open | Opcodes.ACC_INTERFACE,
          name,
          signature,
          "java/lang/Object",
          new String[] {parent});
      bothSigns(column)
          .map(
              row ->
                  Map.entry(
                      "findBy" + path + row.words(),
                      MethodType.methodType(List.class, parameters(row))))
          .distinct()
          .forEach(
              finder ->
                  writer.visitMethod(
                      open, finder.getKey(), finder.getValue().descriptorString(), null, null));
      try {
        return (Class<? extends DelegatingCollection<Object, ?>>)
            MethodHandles.lookup().defineClass(writer.toByteArray());
      } catch (IllegalAccessException e) {
        throw new LinkageError(name, e);
      }
    }
  }
}
