package dev.listsmith.query.name;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameParserTest {
  record Address(String zip, String zipCode, String city) {}

  record Zip(String code) {}

  record Topic(
      String title,
      String titleIn,
      Address address,
      Zip addressZip,
      String addressCity,
      String rights,
      String royalties,
      String rightsAndRoyalties,
      String first_name,
      String url,
      String URL) {}

  private static NameParser.Parsed<Subject> parse(String name, int arity) {
    Schema schema = Schema.forText(TypeRef.of(Topic.class), false);
    return new NameParser(name, schema, arity).finder(Verb.of(name), Nouns.of("Topic", "Forum"));
  }

  private static String tailOf(String name, int arity) {
    return parse(name, arity).tail().toString();
  }

  @ParameterizedTest
  @CsvSource({
    "'', Equals",
    "Is, Equals",
    "Equals, Equals",
    "Not, Not Equals",
    "IsNot, Not Equals",
    "LessThan, LessThan",
    "IsBefore, LessThan",
    "IsLessThanEqual, LessThanEqual",
    "GreaterThan, GreaterThan",
    "After, GreaterThan",
    "GreaterThanEqual, GreaterThanEqual",
    "IsBetween, Between",
    "In, In",
    "IsNotIn, Not In",
    "Null, Null",
    "IsNotNull, Not Null",
    "IsTrue, True",
    "False, False",
    "IsEmpty, Empty",
    "NotEmpty, Not Empty",
    "NotLike, Not Like",
    "IsStartingWith, StartingWith",
    "StartsWith, StartingWith",
    "EndingWith, EndingWith",
    "EndsWith, EndingWith",
    "IsNotContaining, Not Containing",
    "Contains, Containing",
    "Matches, Matches",
    "MatchesRegex, Matches",
    "Regex, Matches",
    "IgnoreCase, Equals IgnoreCase",
    "IgnoringCaseIsNotLike, Not Like IgnoreCase",
    "InIgnoringCase, In IgnoreCase"
  })
  void eachOfSpringDatasSpellingsIsKnown(String words, String meaning) {
    assertThat(tailOf("findByRights" + words, 1)).isEqualTo("rights " + meaning);
  }

  @ParameterizedTest
  @CsvSource({
    "findByAddressCity, addressCity",
    "findByAddress_City, address.city",
    "findByAddress_ZipCode, address.zipCode",
    "findByAddressZip_Code, addressZip.code",
    "findByFirstName, first_name",
    "findByFirst_name, first_name",
    "findByUrl, url",
    "findByURL, URL",
    "findByTITLE, title",
    "findByTitleInIs, titleIn"
  })
  void aDirectPropertyBeatsANestedPathAndAnUnderscoreForcesAStep(String name, String path) {
    assertThat(tailOf(name, 1)).isEqualTo(path + " Equals");
  }

  @Test
  void theNumberOfArgumentsSettlesEquallyGoodReadings() {
    assertThat(tailOf("findByRightsAndRoyalties", 1)).isEqualTo("rightsAndRoyalties Equals");
    assertThat(tailOf("findByRightsAndRoyalties", 2))
        .isEqualTo("(rights Equals and royalties Equals)");
    assertThat(tailOf("findByRightsAndRoyalties", NameParser.ANY_ARITY)).startsWith("(rights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          findByTitleIn            |  1 | "title In" or "titleIn Equals"
          findByTitleIn            | -1 | "title In" or "titleIn Equals"
          findByAddressZipCode     |  1 | "address.zipCode Equals" or "addressZip.code Equals"
          findByRightsAndRoyalties |  3 | "(rights Equals and royalties Equals)" or "rightsAndRoyalties Equals"
          """)
  void aTrueAmbiguityListsTheReadings(String name, int arity, String readings) {
    assertThatThrownBy(() -> parse(name, arity))
        .isInstanceOf(Mismatch.class)
        .hasMessage(
            "the name can be read as "
                + readings
                + ". Put _ between the steps of a path, or Is after a property.");
  }

  @ParameterizedTest
  @CsvSource({
    "find, false",
    "findTopic, false",
    "findTopics, true",
    "findForum, true",
    "findForums, true",
    "findAllTopic, true",
    "findOneTopics, false",
    "findTop, false",
    "findTopTopics, false",
    "findFirst1Topic, true",
    "findDistinct, true"
  })
  void theSubjectSaysWhetherManyAreWanted(String name, boolean plural) {
    assertThat(parse(name, 0).head().plural()).isEqualTo(plural);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "findByRightsAnd",
        "findByOrRights",
        "findByRightsNotNot",
        "findByRightsIgnoreCaseLikeIgnoreCase",
        "findByRightsAllIgnoreCaseAndTitle",
        "findByOrderBy",
        "findDistinctAll",
        "findThingsByTitle",
        "findBytitle",
        "findByRightsOrderByTitleAscDesc",
        "findByAddress_"
      })
  void whatTheGrammarLacksIsRefused(String name) {
    assertThatThrownBy(() -> parse(name, 1)).isInstanceOf(Mismatch.class);
  }

  @ParameterizedTest
  @CsvSource({
    "find_all_by_first_name, findAllByFirstName",
    "find_by_address__city, findByAddress_City",
    "find_top_3_by_ISBN, findTop3ByISBN",
    "findByAddress_City, findByAddress_City",
    "_private, _private",
    "trailing_, trailing_",
    "'', ''"
  })
  void snakeCaseBecomesCamelCase(String name, String camelCase) {
    assertThat(Spelling.camelCase(name)).isEqualTo(camelCase);
  }

  @Test
  void aVerbIsAWholeWord() {
    assertThat(Stream.of("countries", "readers", "finder", "getaway").map(Verb::of))
        .containsOnlyNulls();
  }

  @Test
  void theReadingsOfAnAggregateAndOfASortAreListedToo() {
    Schema schema = Schema.forText(TypeRef.of(Topic.class), false);

    assertThatThrownBy(() -> new NameParser("maxOfAddressZipCode", schema, 0).aggregate(5))
        .hasMessageStartingWith(
            "the name can be read as \"address.zipCode\" or \"addressZip.code\".");
    assertThatThrownBy(() -> parse("findOrderByAddressZipCode", 0))
        .hasMessageStartingWith(
            "the name can be read as \"order by [address.zipCode Asc]\" or \"order by [addressZip.code Asc]\".");
  }

  @Test
  void argumentsDoNotSettleMoreReadingsThanAreKept() {
    String three = "findBy" + String.join("Or", Collections.nCopies(3, "RightsAndRoyalties"));

    assertThat(parse(three, 6).tail().arity()).isEqualTo(6);
    assertThatThrownBy(() -> parse(three + "OrRightsAndRoyalties", 8))
        .hasMessageStartingWith("the name can be read as ");
  }
}
