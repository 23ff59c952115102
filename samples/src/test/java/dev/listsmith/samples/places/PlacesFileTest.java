package dev.listsmith.samples.places;

import static dev.listsmith.samples.places.Outcome.failed;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.samples.places.Place.Level;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesFileTest {
  private static final String PLAIN =
      "code,name,level,parentCode\n1,North,REGION,\n2,Niño,CITY,1\n";
  private static final List<Place> PLACES =
      List.of(new Place(1, "North", Level.REGION, null), new Place(2, "Niño", Level.CITY, 1L));

  private Path file;

  @BeforeEach
  void nameTheFile(@TempDir Path folder) {
    file = folder.resolve("places.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "Places of the North,,,\n\n# \"made up\", by name; see level\n" + PLAIN,
        "\"Places\" of the North\n# code,name,level,parentCode\n" + PLAIN,
        "Places, by code, 2024\ncode;name;level;parentCode\n1;North;REGION;\n2;Niño;CITY;1\n",
        "sep=,\r\n" + PLAIN,
        "\uFEFFsep=|\nPlaces\ncode|name|level|parentCode\n1|North|REGION|\n2|Niño|CITY|1\n",
        "\"a\nb\",code,name,level,parentCode\n,1,North,REGION,\n,2,Niño,CITY,1\n",
        "code,name,level,parentCode\n1.00,North,REGION,\n2,Nin\u0303o,CITY,1.0\n",
        "code,name,level,parentCode\r\n1,North,REGION,\r\n2,Niño,CITY,1",
        "\n \ncode,name,level,parentCode\n\n1,North,REGION,\n,,,\n2,Niño,CITY,1\n\n",
        "LEVEL,Parent Code,Name,CODE\nregion,,North,1\nCity,1,Niño,2\n",
        "code;name;level;parentCode\n1;North;REGION;\n2;Niño;CITY;1\n",
        "code;name;level;parentCode;Notes, misc\n1;North;REGION;;\n2;Niño;CITY;1;\n",
        "code;name;level;parentCode;\"a,b,c,d,e,f\"\n1;North;REGION;;\n2;Niño;CITY;1;\n",
        "code\tname\tlevel\tparentCode\ta;b,c\n1\tNorth\tREGION\t\n2\tNiño\tCITY\t1\n",
        "code\tname\tlevel\tparentCode\n1\tNorth\tREGION\t\n2\tNiño\tCITY\t1\n",
        "code, name, level, parentCode\n1, \"North\" , REGION, \n2, Niño\u00A0, CITY, 1\n",
        "note,code,name,level,parentCode\n\"a\nb\",1,North,REGION,,\n,2,Niño,CITY,1,\n"
      })
  void theWayAFileIsLaidOutMakesNoDifference(String text) throws Exception {
    assertThat(PlacesFile.load(Files.writeString(file, text), Assertions::fail)).isEqualTo(PLACES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkTellsTheEncoding(Charset encoding) throws Exception {
    assertThat(
            PlacesFile.load(Files.writeString(file, "\uFEFF" + PLAIN, encoding), Assertions::fail))
        .isEqualTo(PLACES);
  }

  @Test
  void windows1252IsReadWithAWarning() throws IOException {
    Files.writeString(file, PLAIN + "3,Devil’s Peak,CITY,1\n", Charset.forName("windows-1252"));

    assertThat(Outcome.of(file, "names"))
        .isEqualTo(
            new Outcome(
                0,
                "North\nNiño\nDevil’s Peak\n",
                "places: "
                    + file
                    + ": this is not UTF-8 text, so it is read as Windows-1252, in which row 3 has"
                    + " \"Niño\"; if that is wrong, save the file as CSV UTF-8\n"));
  }

  @Test
  void textThatNoEncodingExplainsIsRefused() throws IOException {
    Files.writeString(file, PLAIN);
    Files.writeString(file, "3,Peña,CITY,1\n", ISO_8859_1, StandardOpenOption.APPEND);
    assertRefused("row 4: this is not UTF-8 text; save the file as CSV UTF-8");

    Files.writeString(file, PLAIN.replace('ñ', '\u0081'), ISO_8859_1);
    assertRefused("row 3: this is not UTF-8 text; save the file as CSV UTF-8");

    Files.writeString(file, PLAIN, UTF_16LE);
    assertRefused("row 1: this is not UTF-8 text; save the file as CSV UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,East,REGION,      | code "x" is not a whole number in plain digits
          3,East,CITY,1.000   | parentCode "1.000" is not a whole number in plain digits
          3,East,TOWN,1       | level "TOWN" is none of [REGION, PROVINCE, CITY, BARANGAY]
          3,East,CITY         | found 3 cells, but the header has 4
          3,Port, Old,CITY,1  | found 5 cells, but the header has 4
          3,"East,CITY,1      | a quoted cell must end with its closing quote
          3,"East" End,CITY,1 | a quoted cell must end with its closing quote
          2,East,CITY,1       | [2, East, CITY, 1] breaks the rule "unique code"
          3,,CITY,1           | [3, , CITY, 1] breaks the rule "a place has a name"
          """)
  void aBadRowIsNamedWithItsCause(String row, String cause) throws IOException {
    Files.writeString(file, PLAIN + "\n" + row + "\n9,Last,CITY,1\n");

    assertRefused("row 5: " + cause);
  }

  @Test
  void everyBadRowIsReportedInTheOrderOfTheFile() throws IOException {
    Files.writeString(
        file,
        "sep=,\nPlaces\n" + PLAIN + "2,,CITY,1\nx,East,CITY,1\n3,West,CITY,1\n3,Far,CITY,1\n");

    assertThat(refusals())
        .containsExactly(
            "row 5: [2, , CITY, 1] breaks the rule \"a place has a name\"",
            "row 5: [2, , CITY, 1] breaks the rule \"unique code\"",
            "row 6: code \"x\" is not a whole number in plain digits",
            "row 8: [3, Far, CITY, 1] breaks the rule \"unique code\"");
  }

  @Test
  void beyondTwentyBadRowsAreOnlyCounted() throws IOException {
    Files.writeString(file, PLAIN + "2,Again,CITY,1\n".repeat(20));
    assertThat(refusals()).hasSize(20).last().asString().startsWith("row 23: ");

    Files.writeString(file, PLAIN + "2,Again,CITY,1\n".repeat(25));
    assertThat(refusals()).hasSize(21).endsWith("25 rows are bad; only the first 20 are shown");
  }

  @Test
  void aHeaderNeedsEachColumnOnce() throws IOException {
    Files.writeString(file, "code,title\n");
    assertRefused("row 1: the header needs one column \"name\", found [code, title]");

    Files.writeString(file, "code,Code\n");
    assertRefused("row 1: the header needs one column \"code\", found [code, Code]");

    Files.writeString(file, "");
    assertRefused("row 1: expected the header code,name,level,parentCode");
  }

  @Test
  void aMissingFileIsNamed() {
    assertRefused("no such file");
  }

  @Test
  void parentsThatFormACircleEndTheAddress() throws Exception {
    Files.writeString(file, "code,name,level,parentCode\n1,Up,PROVINCE,2\n2,Down,CITY,1\n");
    Places places = PlacesFile.load(file, Assertions::fail);

    assertThat(places.around(places.get(1))).containsExactly(places.get(0));
  }

  private List<String> refusals() {
    Outcome outcome = Outcome.of(file, "names");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    return outcome.err().replace("places: " + file + ": ", "").lines().toList();
  }

  private void assertRefused(String cause) {
    assertThat(Outcome.of(file, "names")).isEqualTo(failed(file + ": " + cause));
  }
}
