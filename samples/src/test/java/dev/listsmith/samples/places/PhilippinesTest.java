package dev.listsmith.samples.places;

import static dev.listsmith.samples.places.Outcome.printed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listsmith.samples.docs.DocPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Known answers on the real divisions of the Philippines, which are not part of the project. */
class PhilippinesTest {
  private static final Path FILE = DocPage.projectRoot().resolve("../shared/data/ph-places.csv");

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.exists(FILE), () -> FILE + " is absent");
  }

  @Test
  void sixPlacesAreCalledCasay() {
    assertThat(Outcome.of(FILE, "findAllByNameIgnoreCase", "casay"))
        .isEqualTo(
            printed(
                """
                code   name   level     parentCode  within
                15805  Casay  BARANGAY  15803       SAN FRANCISCO (AURORA), QUEZON, REGION IV-A (CALABARZON)
                19388  Casay  BARANGAY  19374       LUPI, CAMARINES SUR, REGION V (Bicol Region)
                20964  Casay  BARANGAY  20960       CASIGURAN, SORSOGON, REGION V (Bicol Region)
                21687  Casay  BARANGAY  21683       ANINI-Y, ANTIQUE, REGION VI (Western Visayas)
                27068  Casay  BARANGAY  27052       ARGAO, CEBU, REGION VII (Central Visayas)
                27412  Casay  BARANGAY  27404       DALAGUETE, CEBU, REGION VII (Central Visayas)
                """));
  }

  @Test
  void theDirectoryGivesTheKnownAnswers() throws BadFileException {
    Places places = PlacesFile.load(FILE, Assertions::fail);

    assertThat(places.call("countPerLevel"))
        .hasToString("{REGION=17, PROVINCE=86, CITY=1648, BARANGAY=42027}");
    assertThat(places.call("countByName", "Poblacion")).isEqualTo(520L);
    assertThat(places.call("countByName", "San Isidro")).isEqualTo(277L);
    assertThat(
            places
                .browse(List.of("region v (bicol region)", "camarines sur", "lupi", "casay"))
                .codes())
        .containsExactly(19388L);
  }
}
