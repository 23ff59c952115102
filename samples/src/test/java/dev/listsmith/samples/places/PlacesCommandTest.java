package dev.listsmith.samples.places;

import static dev.listsmith.samples.places.Outcome.failed;
import static dev.listsmith.samples.places.Outcome.printed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class PlacesCommandTest {
  private static final Path FILE = Path.of("places.csv");

  @Test
  void placesArePrintedAsATable() {
    assertThat(Outcome.of(FILE, "findAllByNameIgnoreCase", "poblacion"))
        .isEqualTo(
            printed(
                """
                code  name       level     parentCode  within
                1000  Poblacion  BARANGAY  100         Peñaverde, Highlands, North
                2000  Poblacion  BARANGAY  200         Port, Old, Coast, South
                """));
  }

  @Test
  void everyShapeOfAnswerIsPrinted() {
    String north = "code  name   level   parentCode  within\n1     North  REGION\n";

    assertThat(Outcome.of(FILE, "findByCode", "1")).isEqualTo(printed(north));
    assertThat(Outcome.of(FILE, "getByCode", "1")).isEqualTo(printed(north));
    assertThat(Outcome.of(FILE, "findByCode", "3")).isEqualTo(printed("Nothing found.\n"));
    assertThat(Outcome.of(FILE, "count_by_level", "city")).isEqualTo(printed("2\n"));
    assertThat(Outcome.of(FILE, "maxOfCode")).isEqualTo(printed("2000\n"));
    assertThat(Outcome.of(FILE, "codes"))
        .isEqualTo(printed("1\n2\n10\n20\n100\n200\n1000\n1001\n2000\n"));
    assertThat(Outcome.of(FILE, "countPerLevel"))
        .isEqualTo(printed("REGION: 2\nPROVINCE: 2\nCITY: 2\nBARANGAY: 3\n"));
    assertThat(Outcome.of(FILE, "groupByName").out()).startsWith("North:\n" + north + "South:\n");
  }

  @Test
  void anAccentMayBeTypedAsACombiningMark() {
    assertThat(Outcome.of(FILE, "countByName", "Santo Nin\u0303o")).isEqualTo(printed("1\n"));
  }

  @Test
  void browsingStartsAtTheRegions() {
    assertThat(Outcome.of(FILE, "browse")).isEqualTo(Outcome.of(FILE, "findAllByCodeIn", "1", "2"));
  }

  @Test
  void browsingFollowsNamesInAnyCase() {
    assertThat(Outcome.of(FILE, "browse", "NORTH", "highlands", "PEÑAVERDE"))
        .isEqualTo(
            printed(
                """
                code  name        level     parentCode  within
                1000  Poblacion   BARANGAY  100         Peñaverde, Highlands, North
                1001  Santo Niño  BARANGAY  100         Peñaverde, Highlands, North
                """));
  }

  @Test
  void browsingToABarangayGivesThatOneAndNotItsNamesakes() {
    assertThat(Outcome.of(FILE, "browse", "south", "coast", "port, old", "poblacion"))
        .isEqualTo(Outcome.of(FILE, "findByCode", "2000"));
  }

  @Test
  void browsingFindsNoProvinceInAnotherRegion() {
    assertThat(Outcome.of(FILE, "browse", "north", "coast")).isEqualTo(printed("Nothing found.\n"));
  }

  @Test
  void theDirectoryIsReadOnly() throws BadFileException {
    Places places = PlacesFile.load(FILE, Assertions::fail);

    assertThatThrownBy(places::clear).isInstanceOf(UnsupportedOperationException.class);
    assertThat(places).hasSize(9);
  }

  @Test
  void aBadQueryGetsOneLine() {
    assertThat(Outcome.of(FILE, "findByNam", "x"))
        .isEqualTo(failed("findByNam: Place has no property \"nam\". Did you mean \"name\"?"));
    assertThat(Outcome.of(FILE, "getByCode", "3"))
        .isEqualTo(failed("getByCode: no element matches."));
  }

  @Test
  void aMissingNameGetsTheUsage() {
    Outcome outcome = Outcome.of(FILE);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("usage: places FILE NAME [ARGUMENT...]");
  }
}
