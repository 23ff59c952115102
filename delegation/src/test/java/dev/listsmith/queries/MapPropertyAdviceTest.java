package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A query that takes a map for its keys or its values is shown the path to one key. */
class MapPropertyAdviceTest {
  record Land(Map<String, String> names) {}

  interface Lands extends Iterable<Land> {
    List<Land> findByNames(String key);

    List<Land> findByNamesContaining(String key);
  }

  private static final String ADVICE =
      " To test one key of a map, put it in the path: names.fr is the value under \"fr\","
          + " and is null if there is none.";
  private static final String NOT_A_COLLECTION =
      "Containing needs text, a collection or an array, but names is of type Map<String, String>.";

  private final Land spain = new Land(Map.of("fr", "Espagne"));
  private final QueryableList<Land> lands =
      QueryableList.copyOf(Land.class, List.of(spain, new Land(Map.of("de", "Polen"))));

  @Test
  void everyRouteShowsThePath() {
    assertFaults(
        Lands.class,
        "findByNames(String): Equals needs Map<String, String> for names, found String." + ADVICE,
        "findByNamesContaining(String): " + NOT_A_COLLECTION + ADVICE);
    assertCallRefused(lands, "findByNamesContaining", NOT_A_COLLECTION + ADVICE, "fr");
    for (Condition condition :
        List.of(
            Condition.containing("names", "fr"),
            Condition.startingWith("names", "Esp"),
            Condition.eq("names", "fr"),
            Condition.in("names", List.of("fr")))) {
      assertThatThrownBy(() -> lands.where(condition)).hasMessageEndingWith(ADVICE);
      assertThatThrownBy(() -> lands.filter(condition)).hasMessageEndingWith(ADVICE);
    }
  }

  @Test
  void theAdviceWorks() {
    assertThat(lands.where(Condition.isNotNull("names.fr"))).containsExactly(spain);
    assertThat(lands.call("findAllByNamesFrNotNull")).isEqualTo(List.of(spain));
    assertThat(lands.call("findAllByNamesFrContaining", "pag")).isEqualTo(List.of(spain));
  }
}
