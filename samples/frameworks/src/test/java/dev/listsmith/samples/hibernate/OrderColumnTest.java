package dev.listsmith.samples.hibernate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.PersistenceConfiguration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class OrderColumnTest {
  @Unique("name")
  interface Stops extends DelegatingCollection<Stop, Stops> {}

  @Embeddable
  record Stop(String name) {}

  @Entity(name = "Route")
  static class Route {
    @Id long id;
    @ElementCollection @OrderColumn List<Stop> stops = new ArrayList<>();

    Stops stops() {
      return DelegatingCollection.factory(Stops.class).wrapLazily(() -> stops);
    }
  }

  @Test
  void aNewOrderIsStored() {
    try (EntityManagerFactory database =
        new PersistenceConfiguration("routes")
            .managedClass(Route.class)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:routes")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory()) {
      Route route = new Route();
      route.stops().addAll(List.of(new Stop("b"), new Stop("c"), new Stop("a")));
      database.runInTransaction(db -> db.persist(route));

      assertThat(after(database, stops -> stops.sort(Comparator.comparing(Stop::name))))
          .containsExactly("a", "b", "c");
      assertThat(after(database, stops -> stops.edit(draft -> Collections.swap(draft, 1, 2))))
          .containsExactly("a", "c", "b");
      assertThat(after(database, stops -> stops.add(0, new Stop("d"))))
          .containsExactly("d", "a", "c", "b");
    }
  }

  private static List<String> after(EntityManagerFactory database, Consumer<Stops> change) {
    database.runInTransaction(db -> change.accept(db.find(Route.class, 0L).stops()));
    return database.callInTransaction(db -> db.find(Route.class, 0L).stops().map(Stop::name));
  }
}
