package dev.listsmith.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A whole collection as JSON, or as whatever a converter makes of it. */
class OneColumnTest {
  record Stop(String name, int minute) {}

  @Unique("name")
  interface Stops extends DelegatingCollection<Stop, Stops> {}

  @Unique
  interface Days extends DelegatingCollection<String, Days> {}

  static class DaysAsText implements AttributeConverter<Days, String> {
    @Override
    public String convertToDatabaseColumn(Days days) {
      return String.join(",", days);
    }

    @Override
    public Days convertToEntityAttribute(String text) {
      return DelegatingCollection.factory(Days.class)
          .copyOf(text.isEmpty() ? List.of() : List.of(text.split(",")));
    }
  }

  @Entity(name = "Route")
  static class Route {
    @Id long id;

    @JdbcTypeCode(SqlTypes.JSON)
    Stops stops = DelegatingCollection.create(Stops.class);

    @Convert(converter = DaysAsText.class)
    Days days = DelegatingCollection.create(Days.class);
  }

  private static Database database;

  @BeforeAll
  static void open() {
    database = new Database(Route.class);
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @BeforeEach
  void storeOne() {
    database.drain();
    Route route = new Route();
    route.stops.add(new Stop("pier", 0));
    route.days.add("mon");
    database.run(db -> db.persist(route));
    database.statements.clear();
  }

  @Test
  void aChangeInPlaceIsStored() {
    database.run(db -> db.find(Route.class, 0L).stops.add(new Stop("mill", 5)));
    database.run(db -> db.find(Route.class, 0L).days.add("tue"));

    assertThat(database.drain().get("ROUTE"))
        .singleElement()
        .asString()
        .contains("mon,tue", "[{\"name\":\"pier\",\"minute\":0},{\"name\":\"mill\",\"minute\":5}]");
  }

  @Test
  void aRefusedChangeWritesNothing() {
    database.run(
        db -> {
          Route route = db.find(Route.class, 0L);
          assertThatThrownBy(() -> route.stops.add(new Stop("pier", 9)))
              .isInstanceOf(InvariantViolationException.class);
          assertThatThrownBy(() -> route.days.add("mon"))
              .isInstanceOf(InvariantViolationException.class);
        });

    assertThat(database.statements).singleElement().asString().startsWith("select");
  }

  @Test
  void aColumnThatBreaksARuleDoesNotLoad() {
    database.run(db -> db.createNativeQuery("update Route set days = 'mon,mon'").executeUpdate());

    assertThatThrownBy(() -> database.run(db -> db.find(Route.class, 0L)))
        .hasRootCauseInstanceOf(InvariantViolationException.class);
  }
}
