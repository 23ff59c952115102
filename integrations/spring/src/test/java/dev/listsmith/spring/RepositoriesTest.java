package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.bridge.GuardedCollection;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.domain.Sort;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The same queries with a declared type and with a list, in the slice of {@code @DataJpaTest}. */
class RepositoriesTest {
  @AutoConfigurationPackage
  static class App {}

  private static ConfigurableApplicationContext app;
  private static DeclaredTowns declared;

  @BeforeAll
  static void start() throws Exception {
    app = Slices.dataJpa(App.class);
    declared = app.getBean(DeclaredTowns.class);
    fill(app);
  }

  static void fill(ConfigurableApplicationContext app) {
    app.getBean(TownRepository.class)
        .saveAll(
            List.of(
                new Town(1, "Ash", 1),
                new Town(2, "Elm", 2),
                new Town(3, "Oak", 2),
                new Town(4, "Ash", 2000)));
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  static Stream<Function<ListQueries<Town, String>, Iterable<?>>> queries() {
    return Stream.of(
        towns -> towns.findByName("Ash"),
        towns -> towns.findBySize(2),
        towns -> towns.findBySize(7),
        towns -> towns.findAll(Sort.by("id")),
        towns -> towns.findByNameNot("Ash"),
        towns -> towns.findBySizeLessThanOrderById(9, ListQueries.Name.class),
        towns -> towns.findByNameOrderById(Optional.of("Elm")),
        towns -> towns.findBySizeOrderById(2).orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("queries")
  void aDeclaredTypeGetsTheRowsAndTheLocksOfAList(
      Function<ListQueries<Town, String>, Iterable<?>> query) {
    assertThat(rowsOf(app, DeclaredTowns.class, query))
        .isEqualTo(rowsOf(app, ListedTowns.class, query));
  }

  static List<String> rowsOf(
      ConfigurableApplicationContext app,
      Class<? extends ListQueries<Town, String>> repository,
      Function<ListQueries<Town, String>, Iterable<?>> query) {
    EntityManager entities =
        SharedEntityManagerCreator.createSharedEntityManager(
            app.getBean(EntityManagerFactory.class));
    return new TransactionTemplate(app.getBean(PlatformTransactionManager.class))
        .execute(
            status -> {
              Iterable<?> found = query.apply(app.getBean(repository));
              assertThat(GuardedCollection.of(found) != null)
                  .isEqualTo(repository == DeclaredTowns.class);
              return GuardedCollection.elementsOf(found).stream()
                  .map(row -> describe(row, entities))
                  .toList();
            });
  }

  private static String describe(Object row, EntityManager entities) {
    if (row instanceof ListQueries.Name projection) {
      return "only " + projection.getName();
    }
    return row + " " + (entities.contains(row) ? entities.getLockMode(row) : "of no session");
  }

  @Test
  void aRefusedDeleteIsRolledBack() {
    assertThat(Types.ruleBehind(catchThrowable(() -> declared.removeByName("Ash"))))
        .isEqualTo("unique name");
    assertThat(app.getBean(TownRepository.class).findByName("Ash")).hasSize(2);
  }

  @Test
  void anIterableEntityIsARow() {
    NodeRepository nodes = app.getBean(NodeRepository.class);
    Leaf leaf = new Leaf();
    leaf.name = "leaf";
    nodes.save(leaf);

    assertThat((Object) nodes.findByName("leaf")).isExactlyInstanceOf(Leaf.class);
    assertThat((Object) nodes.findByName("missing")).isNull();
  }

  @Test
  void aStreamableIsMadeByItsOwnMethod() {
    assertThat(declared.findByNameIs("Ash").toList()).map(Town::getSize).containsExactly(1);
  }
}
