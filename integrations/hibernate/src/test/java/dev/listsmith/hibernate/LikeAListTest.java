package dev.listsmith.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.listsmith.hibernate.Scenarios.Scenario;
import jakarta.persistence.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Runs each scenario on each mapping, with a declared type and with a list. Nothing may differ. */
class LikeAListTest {
  private static final List<Database> OPEN = new ArrayList<>();

  private record Model(Database database, List<Class<? extends Owner>> owners) {}

  private record Outcome(
      List<Object> seen, List<String> statements, String stored, Map<String, List<String>> rows) {}

  @AfterAll
  static void close() {
    OPEN.forEach(Database::close);
  }

  @TestFactory
  Stream<DynamicNode> withoutEnhancement() throws ClassNotFoundException {
    return compare(false);
  }

  @TestFactory
  Stream<DynamicNode> withEnhancement() throws ClassNotFoundException {
    return compare(true);
  }

  private static Stream<DynamicNode> compare(boolean enhanced) throws ClassNotFoundException {
    Model declared = open("Declared", enhanced);
    Model plain = open("Plain", enhanced);
    List<Scenario> scenarios =
        Stream.of(Scenarios.loading(), Scenarios.queries(), Scenarios.changes(), Scenarios.merges())
            .flatMap(List::stream)
            .toList();
    return declared.owners.stream()
        .map(Class::getSimpleName)
        .map(
            mapping ->
                dynamicContainer(
                    mapping,
                    scenarios.stream()
                        .map(
                            each ->
                                dynamicTest(
                                    each.name(), () -> compare(each, mapping, declared, plain)))));
  }

  private static void compare(Scenario scenario, String mapping, Model declared, Model plain) {
    Outcome expected = run(scenario, mapping, plain);
    Outcome found = run(scenario, mapping, declared);

    assertThat(found)
        .as("%s: %s", mapping, scenario.name())
        .usingRecursiveComparison()
        .isEqualTo(expected);
    if (scenario.stored() != null) {
      assertThat(found.stored).as("%s: %s", mapping, scenario.name()).isEqualTo(scenario.stored());
    }
  }

  private static Outcome run(Scenario scenario, String mapping, Model model) {
    Class<? extends Owner> type =
        model.owners.stream()
            .filter(each -> each.getSimpleName().equals(mapping))
            .findAny()
            .orElseThrow();
    Trial trial = new Trial(model.database, type);
    scenario.steps().accept(trial);
    List<String> statements = List.copyOf(model.database.statements);
    return new Outcome(trial.seen, statements, trial.stored(), model.database.drain());
  }

  private static Model open(String name, boolean enhanced) throws ClassNotFoundException {
    ClassLoader loader = new ModelLoader(enhanced);
    List<Class<?>> entities =
        new ArrayList<>(List.of(loader.loadClass(ModelLoader.PACKAGE + "Item")));
    List<Class<? extends Owner>> owners = new ArrayList<>();
    for (Class<?> each : loader.loadClass(ModelLoader.PACKAGE + name).getClasses()) {
      if (each.isAnnotationPresent(Entity.class)
          && !(Database.IS_HIBERNATE_6 && each.getSimpleName().equals("Narrow"))) {
        assertThat(PersistentAttributeInterceptable.class.isAssignableFrom(each))
            .isEqualTo(enhanced);
        entities.add(each);
        if (Owner.class.isAssignableFrom(each)) {
          owners.add(each.asSubclass(Owner.class));
        }
      }
    }
    Database database = new Database(entities.toArray(Class<?>[]::new));
    OPEN.add(database);
    return new Model(database, owners);
  }
}
